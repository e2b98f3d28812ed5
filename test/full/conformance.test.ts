import { parse } from 'livejar'
import { expect, test } from 'vitest'
import { failures, resultsOf, useConformancePage } from '../browser/conformance.ts'
import { freePort } from '../browser/process.js'
import { listen } from '../helpers/listen.js'

const { start, run, runAgainst } = useConformancePage()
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

/** A server that reads the cookie rightly. `answer` gets the cookie's pair, and may delay or hold the answer. */
async function serve(context, answer) {
  const server = await listen(async ({ url, headers }, response) => {
    const name = new URL(url, 'http://localhost').searchParams.get('name')
    const pair = headers.cookie?.split('; ').find((each) => each.startsWith(`${name}=`)) ?? ''
    response.setHeader('Access-Control-Allow-Origin', headers.origin)
    response.setHeader('Access-Control-Allow-Credentials', 'true')
    await answer(pair, response)
    response.end(JSON.stringify({ name, value: parse(pair)[name] }))
  })
  context.onTestFinished(server.close)
  return server.url
}

const setAgain = (pair, response) => response.setHeader('Set-Cookie', `${pair}; Path=/`)
const summaryOf = (page) => page.$eval('#summary', ({ textContent }) => textContent)

test('a server that answers rightly and sets no cookie fails, and is told why', async (context) => {
  const page = await start({ integration_baseurl: await serve(context, () => {}) })
  expect(await resultsOf(page)).toMatchObject({ passed: 0, failed: 47, left: '' })
  expect(await summaryOf(page)).toMatch(/^0 of 47 .* the server set no cookie/)
})

test('a server below a path passes', async (context) => {
  const integration_baseurl = `${await serve(context, setAgain)}/some/api`
  expect(await run({ integration_baseurl })).toMatchObject({ passed: 47, left: '' })
})

test('two tabs that run at once both pass', async (context) => {
  // The first tab's first request waits for the second's, so that the runs overlap.
  let [arrivals, release] = [0]
  const together = new Promise((resolve) => (release = resolve))
  const integration_baseurl = await serve(context, async (pair, response) => {
    if (++arrivals === 2) release()
    await together
    setAgain(pair, response)
  })
  const pages = await Promise.all([1, 2].map(() => start({ integration_baseurl })))
  const results = await Promise.all(pages.map(resultsOf))
  expect(results.map(({ passed }) => passed)).toEqual([47, 47])
})

test.each([
  ['localhost:3000', /not a full URL. Begin with http/],
  ['127.0.0.1:3000', /not a full URL. Begin with http/],
  [
    'http://site.localhost/',
    /on 127.0.0.1, so the browser sends none of its cookies to site.localhost/,
  ],
])('the base URL %s is refused, with the cause', async (integration_baseurl, cause) => {
  const page = await start({ integration_baseurl })
  expect(await resultsOf(page)).toMatchObject({ passed: 0, failed: 1, left: '' })
  expect(await summaryOf(page)).toMatch(cause)
})

test('a server that hangs shows the progress so far, and then a time limit ends the run', async (context) => {
  let answers = 0
  const integration_baseurl = await serve(context, (pair, response) =>
    ++answers > 3 ? new Promise(() => {}) : setAgain(pair, response),
  )
  const page = await start({ integration_baseurl })
  await page.waitForFunction(() => document.querySelector('progress')?.value === 3, { polling: 20 })
  expect(await resultsOf(page)).toMatchObject({ passed: 0, failed: 1, left: '' })
  expect(await summaryOf(page)).toMatch(/No answer .* within 5 seconds/)
})
