// Checks the byte budgets in package.json against dist/, and that each import is `without` some
// files. With --profile, shows where bytes go.
import { buildSync } from 'esbuild'
import { readFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'

const { sizeBudgets } = JSON.parse(readFileSync('package.json', 'utf8'))
const gzipped = (code) => gzipSync(code, { level: 9 }).length

function bundle(imports) {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: [imports]
        .flat()
        .map((each) => `export ${each}`)
        .join('\n'),
      resolveDir: '.',
    },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'vue'],
    // With no tsconfig paths, `livejar` is the built package.
    tsconfigRaw: {},
    metafile: true,
    write: false,
  })
  return { code: outputFiles[0].text, inputs: Object.values(metafile.outputs)[0].inputs }
}

function profile({ code, inputs }) {
  // Messages are the string literals that begin like a cause or a remedy.
  const literal =
    /(["'`])(?:has |is |no |text |at most|one that|path |days |strict, |low, |Ask |Use ).*?\1/g
  const silent = code.replace(literal, '""')
  console.log(`      ${gzipped(code) - gzipped(silent)} B of that is error messages. Before gzip:`)
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    if (bytesInOutput) console.log(`      ${String(bytesInOutput).padStart(5)} B  ${file}`)
  }
}

for (const { imports, limit, peer, without = [] } of sizeBudgets) {
  const built = bundle(imports)
  const size = gzipped(built.code)
  const against = `limit ${limit}${peer ? `, peer ${gzipped(bundle(peer).code)}` : ''}`
  const label = [imports].flat().join(', ')
  console.log(`${size > limit ? 'OVER' : 'ok  '}  ${size} B (${against})  ${label}`)
  const unwanted = Object.keys(built.inputs).filter(
    (file) => built.inputs[file].bytesInOutput && without.some((part) => file.includes(part)),
  )
  for (const file of unwanted) console.log(`      It must not bundle ${file}.`)
  if (size > limit || unwanted.length) process.exitCode = 1
  if (process.argv.includes('--profile')) profile(built)
}
