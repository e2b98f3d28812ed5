import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import ts from 'typescript'

/** Type-checks programs against the source, and gives each one's errors: its line, its place and its text. */
export function compile(sources) {
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'))
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, types: ['node'] },
    '.',
  )
  options.pathsBasePath = resolve('.')
  const files = new Map(sources.map((source, index) => [resolve(`program${index}.ts`), source]))
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (file) => files.get(file) ?? readFile(file)
  const program = ts.createProgram([...files.keys()], options, host)
  return [...files].map(([name, text]) => {
    const file = program.getSourceFile(name)
    return program.getSemanticDiagnostics(file).map(({ start, length, messageText }) => ({
      line: text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      place: text.slice(start, start + length),
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }))
  })
}
