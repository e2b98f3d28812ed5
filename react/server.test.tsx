// @vitest-environment node
import { cookies, createMemoryJar } from 'livejar'
import { CookiesProvider, useCookie, useCookies, useCookieValue } from 'livejar/react'
import { createServerJar } from 'livejar/server'
import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { lazy, Suspense } from 'react'
import { renderToPipeableStream, renderToString } from 'react-dom/server'
import { describe, expect, test } from 'vitest'
import { serverRenderSuite, sharedValueOnServer } from '../test/suites/serverRenderSuite.ts'

function Page({ cookie, options }) {
  return (
    <>
      <b>{useCookie(cookie, options)[0]}</b>
      <i>{Object.keys(useCookies(undefined, options)[0]).join()}</i>
    </>
  )
}

function PageWithValue({ cookie, options }) {
  return (
    <>
      <b>{useCookieValue(cookie, undefined, options)}</b>
      <i>{Object.keys(useCookies(undefined, options)[0]).join()}</i>
    </>
  )
}

function render(Page, cookie, provided, gate, options) {
  const Late = lazy(async () => (await gate, { default: Page }))
  const app = (
    <main>
      <Suspense>
        <Late cookie={cookie} options={options} />
      </Suspense>
    </main>
  )
  return new Promise((resolve, reject) => {
    const stream = renderToPipeableStream(
      provided ? <CookiesProvider {...provided}>{app}</CookiesProvider> : app,
      { onShellReady: () => text(stream.pipe(new PassThrough())).then(resolve), onError: reject },
    )
  })
}

describe.each([
  ['useCookie', Page],
  ['useCookieValue', PageWithValue],
])('%s', (_, Page) => {
  serverRenderSuite(render.bind(null, Page), (cookie, provided) => {
    const page = cookie ? <Page cookie={cookie} /> : <b />
    return renderToString(provided ? <CookiesProvider {...provided}>{page}</CookiesProvider> : page)
  })
})

sharedValueOnServer((cookie, selectors, provided) => {
  const Card = ({ select }) => useCookieValue(cookie, select)
  const cards = selectors.map((select, key) => <Card key={key} select={select} />)
  return renderToString(<CookiesProvider {...provided}>{cards}</CookiesProvider>)
})

test("a provider inside another adds to the outer one's initial", () => {
  const html = renderToString(
    <CookiesProvider initial={{ outer: '1', both: 'outer' }}>
      <CookiesProvider initial={{ both: 'inner' }}>
        <Page cookie="outer" />
        <Page cookie="both" />
      </CookiesProvider>
    </CookiesProvider>,
  )
  expect(html).toBe('<b>1</b><i>outer,both</i><b>inner</b><i>outer,both</i>')
})

test('inside one with a server jar, a provider renders only what was picked, as hydration will', () => {
  const render = (jar) =>
    renderToString(
      <CookiesProvider jar={jar} initial={{ picked: '1' }}>
        <CookiesProvider initial={{}}>
          <Page cookie="picked" />
          <Page cookie="unpicked" />
        </CookiesProvider>
      </CookiesProvider>,
    )
  expect(render(createServerJar('picked=1; unpicked=2'))).toBe(render(undefined))
  expect(render(undefined)).toBe('<b>1</b><i>picked</i><b></b><i>picked</i>')
})

test('where there is no page, a memory jar serves the hooks, and the page jar says why not', () => {
  const jar = createMemoryJar()
  jar.set('a', '1')
  expect(renderToString(<CookiesProvider jar={jar} children={<Page cookie="a" />} />)).toContain(
    '<b>1</b>',
  )
  expect(() => cookies.set('a', '1')).toThrow(/has no page/)
})
