import { expect, test } from 'vitest'
import { failures, useConformancePage } from '../browser/conformance.ts'
import { freePort } from '../browser/process.js'

const { run, runAgainst } = useConformancePage()
const express = (port) => [process.execPath, 'express.js', port]

test('in the browser alone, only raw loses values, by refusing them', async () => {
  const results = await run({})
  expect(results).toMatchObject({ encoding: 'default', passed: 47, failed: 0, total: 47, left: '' })
  expect(Object.values(results.encodings).map(failures)).toEqual([
    [],
    [],
    [],
    ['a;b', 'a\tb', 'a\nb', ' padded '],
  ])
})

test('Express with cookie-parser passes with the default encoding', async () => {
  expect(await runAgainst(express)).toMatchObject({ encoding: 'default', passed: 47, failed: 0 })
})

test('an encoding that does not suit the server fails', async () => {
  const { tests } = await runAgainst(express, { encoding: 'python' })
  expect(tests.find(({ value }) => value === 'a,b')).toMatchObject({
    result: false,
    message: 'the server read "a\\\\054b"',
  })
})

test('a server that is not there is reported', async () => {
  const results = await run({ integration_baseurl: `http://127.0.0.1:${await freePort()}` })
  expect(results).toMatchObject({ passed: 0, failed: 1, left: '' })
  expect(results.tests[0].message).toMatch(/No answer from .*\/encoding/)
})
