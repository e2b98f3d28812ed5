// Copies the manual's code blocks to docs/.samples, where tests run them and CI type-checks them.
// A block's first line may be a comment that names its file, so that other blocks can import it.
// One that names a folder too belongs to an app, whose build checks it: see test/apps/apps.ts.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const TARGET = 'docs/.samples'
const pages = readdirSync('docs').filter((file) => file.endsWith('.md'))

export default function extractSamples() {
  rmSync(TARGET, { recursive: true, force: true })
  for (const page of ['README.md', ...pages.map((file) => join('docs', file))]) {
    const blocks = [...readFileSync(page, 'utf8').matchAll(/^```(tsx?|vue|astro)\n(.*?)^```$/gms)]
    for (const [index, [, language, block]] of blocks.entries()) {
      // In Astro, the comment comes after the first `---`.
      const [heading = '', file = `sample-${index + 1}.${language}`] =
        /(?<=^|^---\n)(?:\/\/|<!--) (\S+\.\w+)(?: -->)?\n/.exec(block) ?? []
      const code = block.replace(heading, '')

      // The Astro example is the manual's code, in a form that people can run.
      if (
        page === 'docs/astro.md' &&
        heading &&
        readFileSync(`playground/astro/${file}`, 'utf8') !== code
      ) {
        throw new Error(`${page} differs from playground/astro/${file}.`)
      }
      const path = join(TARGET, basename(page, '.md'), file)
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, code)
    }
  }
}
