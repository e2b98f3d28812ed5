// Turns each `if (DEV) warn()` of the source into this:
//
//   try { if (process.env.NODE_ENV !== 'production') warn() } catch {}
//
// An app's bundler drops all of that from a production build, which it would not do behind a constant.
// The `try` is for unbundled code with no `process`. A `typeof` check would silence Vite's warnings too.
import { readFileSync } from 'node:fs'
import { parseSync, Visitor } from 'vite'

/** The first operand of `a && b && c`. */
const firstOperand = (test) => (test.operator === '&&' ? firstOperand(test.left) : test)

/** A module's code with its `DEV` flags written out, and their import taken away. */
export function expandDevFlags(code, file) {
  const edits = []
  const replace = ({ start, end }, text) => edits.push({ start, end, text })
  const insert = (at, text) => edits.push({ start: at, end: at, text })

  new Visitor({
    ImportDeclaration(node) {
      if (node.source.value.endsWith('/dev.js')) replace(node, '')
    },
    IfStatement(node) {
      const flag = firstOperand(node.test)
      if (flag.name !== 'DEV' || node.alternate) return
      insert(node.start, 'try { ')
      replace(flag, "process.env.NODE_ENV !== 'production'")
      insert(node.end, ' } catch {}')
    },
    Identifier({ name, start }) {
      const isExpanded = (edit) => edit.start <= start && start < edit.end
      if (name !== 'DEV' || edits.some(isExpanded)) return
      throw new Error(`${file}: DEV must come first in an if with no else.`)
    },
  }).visit(parseSync(file, code).program)

  let expanded = code
  for (const { start, end, text } of edits.sort((one, other) => other.start - one.start)) {
    expanded = expanded.slice(0, start) + text + expanded.slice(end)
  }
  return expanded
}

export const devFlagsForVite = { name: 'dev-flags', enforce: 'pre', transform: expandDevFlags }

export const devFlagsForEsbuild = {
  name: 'dev-flags',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: expandDevFlags(readFileSync(path, 'utf8'), path),
      loader: 'ts',
    }))
  },
}
