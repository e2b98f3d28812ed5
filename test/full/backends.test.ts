import { pythonEncoding } from 'livejar'
import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { failures, useConformancePage } from '../browser/conformance.ts'

const { runAgainst } = useConformancePage()

test('PHP passes with the form encoding, and since 7.4 with the default too', async () => {
  const results = await runAgainst((port) => ['php', '-S', `127.0.0.1:${port}`, 'server.php'], {
    encoding: 'form',
  })
  expect(results).toMatchObject({ encoding: 'form', passed: 47, failed: 0 })
  expect(failures(results.encodings.default)).toEqual([])
})

test("Python's http.cookies passes with the Python encoding alone", async () => {
  const results = await runAgainst((port) => ['python3', 'server.py', port])
  expect(results).toMatchObject({ encoding: 'python', passed: 47, failed: 0 })
  expect(failures(results.encodings.default)).toContain('a b')
})

test('the Python encoding writes what http.cookies writes', () => {
  const texts = [
    '',
    '😀',
    ...Array.from({ length: 300 }, (_, code) => `a${String.fromCharCode(code)}`),
  ]
  const script = `
import json, sys
from http.cookies import SimpleCookie
print(json.dumps([SimpleCookie().value_encode(text)[1] for text in json.load(sys.stdin)]))`
  const output = execFileSync('python3', ['-X', 'utf8', '-c', script], {
    input: JSON.stringify(texts),
  })
  expect(texts.map(pythonEncoding.encode)).toEqual(JSON.parse(output))
})
