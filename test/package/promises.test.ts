import * as livejar from 'livejar'
import * as esCookie from 'livejar/es-cookie'
import jsCookie from 'livejar/js-cookie'
import { createServerJar } from 'livejar/server'
import { getCookie, setCookie } from 'livejar/typescript-cookie'
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { resetPageAfterEach } from '../helpers/page.ts'
// What commit 61a1877 wrote. These rows never change; a later format gets a file of its own.
import format1 from './format1.json'

resetPageAfterEach()

const dropIns = {
  'js-cookie': jsCookie,
  'es-cookie': esCookie,
  'typescript-cookie': { get: getCookie, set: setCookie },
}

test.each(format1)('$stored reads back whole, and is still written so', (row) => {
  const { name, value, stored, entry, encoding, codec } = row
  const cookie = livejar.defineCookie(name, {
    encoding: livejar[encoding],
    codec: livejar[codec]?.(),
  })
  const [page, key] = entry ? [dropIns[entry], name] : [livejar.cookies, cookie]
  jsdom.reconfigure({ url: 'https://localhost/' })
  document.cookie = `${stored}; Path=/; Secure`
  const sent = Buffer.from(stored).toString('latin1')
  const readings = [
    page.get(key),
    livejar.createMemoryJar(stored).get(cookie),
    createServerJar(sent).get(cookie),
  ]
  expect(readings).toEqual([value, value, value])
  livejar.cookies.clear()
  page.set(key, value)
  expect(document.cookie).toBe(stored)
})

// A name may be added to the snapshot. None may ever leave it.
test('each entry exports its released values and types', async () => {
  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.json', 'utf8'))
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  const entries = Object.keys(exports).filter((path) => path !== './package.json')
  const files = entries.map((path) => compilerOptions.paths[path.replace('.', 'livejar')][0])
  const program = ts.createProgram(files, {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noLib: true,
    types: [],
  })
  const checker = program.getTypeChecker()
  const listing = entries.flatMap((entry, index) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(files[index]))
    const names = checker.getExportsOfModule(module).map((symbol) => {
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
      return `  ${flags & ts.SymbolFlags.Value ? '' : 'type '}${symbol.name}`
    })
    return [entry.replace('.', 'livejar'), ...names.sort()]
  })
  await expect(`${listing.join('\n')}\n`).toMatchFileSnapshot('./exports.txt')
}, 60_000)
