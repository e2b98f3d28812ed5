import * as react from '@testing-library/react'
import { cookies, createJar, createMemoryJar, defineCookie, json } from 'livejar'
import { CookiesProvider, useTheme } from 'livejar/react'
import * as dropIn from 'livejar/react-cookie'
import { createCookie } from 'react-router'
import UniversalCookies from 'universal-cookie'
import { afterEach, expect, test, vi } from 'vitest'
import { resetPageAfterEach } from '../test/helpers/page.ts'
import { lastVisit, recent } from './.samples/recipes/codecs.ts'
import { columns } from './.samples/recipes/compact.ts'
import { ConsentBanner } from './.samples/recipes/ConsentBanner.tsx'
import { cart } from './.samples/recipes/goodLines.ts'
import { layout } from './.samples/recipes/layout.ts'
import { onSignOut, signOut } from './.samples/recipes/session.ts'
import { Sidebar } from './.samples/recipes/Sidebar.tsx'
import { VisitorId } from './.samples/recipes/VisitorId.tsx'
import * as oldHelpers from './.samples/migrating/oldHelpers.ts'
import { eitherJson } from './.samples/migrating/eitherJson.ts'
import { routerJson } from './.samples/migrating/routerJson.ts'
import { moveToRoot } from './.samples/migrating/moveToRoot.ts'
import { resetTheme } from './.samples/testing/resetTheme.ts'
import { cookies as testCookies } from './.samples/testing/testCookies.ts'
import { WithTheme } from './.samples/testing/withTheme.tsx'
import './.samples/testing/expiry.test.ts'
import './.samples/testing/Language.test.tsx'

resetPageAfterEach()
afterEach(react.cleanup)

test("the manual's remedies end the page's poll under fake timers", () => {
  vi.useFakeTimers()
  const stop = cookies.subscribe(() => {})
  expect(vi.runAllTimers).toThrow(/infinite loop/)
  stop()
  const jar = createJar({ pollInterval: Infinity })
  const view = react.render(
    <CookiesProvider jar={jar}>
      <Sidebar />
    </CookiesProvider>,
  )
  expect(vi.runAllTimers).not.toThrow()
  view.unmount()
})

test("the decorator for Storybook shows the toolbar's theme, in later stories too", () => {
  const Decorated = ({ theme }) => WithTheme(Sidebar, { globals: { theme } })
  for (const theme of ['dark', 'light', 'dark']) {
    const view = react.render(<Decorated theme={theme} />)
    expect([document.documentElement.className, document.cookie]).toEqual([theme, ''])
    view.unmount()
  }
})

test.each([undefined, createMemoryJar()])(
  "after the reset, a test's theme does not come back: %#",
  async (jar) => {
    const wrapper = (props) => <CookiesProvider jar={jar} {...props} />
    const { result, unmount } = react.renderHook(() => useTheme(), { wrapper })
    react.act(() => void result.current.setTheme('dark'))
    unmount()
    resetTheme()
    document.documentElement.className = ''
    await expect.poll(() => document.documentElement.className).toBe('light')
  },
)

test("the recipes' components use the provider's jar, and leave document.cookie alone", async () => {
  const jar = createMemoryJar({ consent: '{"analytics":false,"ads":false}', _ga: '1' })
  document.cookie = '_ga=page'
  const view = react.render(
    <CookiesProvider jar={jar}>
      <VisitorId />
      <ConsentBanner />
    </CookiesProvider>,
  )
  const { textContent } = await view.findByText(/^[\da-f-]{36}$/)
  expect([jar.get('visitor'), jar.get('_ga'), document.cookie]).toEqual([
    textContent,
    undefined,
    '_ga=page',
  ])
})

test('a cart keeps its good lines, and refuses to be given a bad one', () => {
  const [one, bad, three] = [1, 120, 3].map((qty) => ({ id: `p${qty}`, qty }))
  cookies.set('cart', JSON.stringify([one, bad, 'junk']))
  cookies.set(cart, [...cookies.get(cart), three])
  const issues = [expect.objectContaining({ path: [1, 'qty'] })]
  expect(() => cookies.set(cart, [one, bad])).toThrow(expect.objectContaining({ issues }))
  expect(JSON.parse(cookies.get('cart'))).toEqual([one, three])
})

test.each([
  ['tok', JSON.stringify],
  ['prefs', (value) => encodeURIComponent(JSON.stringify(value))],
])("livejar reads and writes %s as an app's own helper does", (name, spell) => {
  for (const value of ['abc', { text: 'a=b, 100% + é' }, 7]) {
    document.cookie = `${name}=${spell(value)}; Path=/`
    expect(cookies.get(oldHelpers[name])).toEqual(value)
    cookies.remove(name)
    cookies.set(oldHelpers[name], value)
    expect(document.cookie).toBe(`${name}=${spell(value)}`)
  }
})

test('sidebar', () => {
  const view = react.render(<Sidebar />)
  react.fireEvent.click(view.getByRole('button', { expanded: true }))
  expect([view.queryByRole('navigation'), document.cookie]).toEqual([null, 'sidebar=false'])
})

test('a date and a list', () => {
  cookies.set(lastVisit, new Date(86_400_001))
  expect(cookies.get(lastVisit)).toEqual(new Date(86_400_001))
  cookies.set('last_visit', 'never')
  expect(cookies.get(lastVisit)).toBeUndefined()
  for (const items of [[], [''], ['a|b', '100%', 'é']]) {
    cookies.set(recent, items)
    expect(cookies.get(recent)).toEqual(items)
  }
})

test('the compact encoding fits 3 kB of JSON, where the default refuses 2.3', () => {
  const ofSize = (bytes) => Array(Math.floor(bytes / 7)).fill('né?')
  expect(() => cookies.set({ ...columns, encoding: undefined }, ofSize(2300))).toThrow(/4096/)
  expect(cookies.set(columns, ofSize(3000))).toBe(true)
  expect(cookies.get(columns)).toEqual(ofSize(3000))
})

test('a field that a later release adds', () => {
  cookies.set('layout', '{"size":2,"newer":1}')
  cookies.set(layout, { ...cookies.get(layout), size: 3 })
  expect(JSON.parse(cookies.get('layout'))).toEqual({ size: 3, tags: [], newer: 1 })
})

test('a sign-out is told once, and not if the user has signed in again by then', (context) => {
  vi.useFakeTimers()
  const leave = vi.fn()
  context.onTestFinished(onSignOut(leave))
  for (const value of ['1', undefined, '1']) {
    if (value) cookies.set('signed_in', value)
    else cookies.remove('signed_in')
  }
  vi.advanceTimersByTime(1000)
  expect(leave).not.toHaveBeenCalled()
  document.cookie = 'signed_in=; Path=/; Max-Age=0'
  cookies.refresh()
  vi.advanceTimersByTime(1000)
  expect(leave).toHaveBeenCalledOnce()
})

test('after a sign-out that has failed, one from elsewhere is told at once', async (context) => {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async () => new Response(null, { status: 500 }))
  const leave = vi.fn()
  cookies.set('signed_in', '1')
  context.onTestFinished(onSignOut(leave))
  await expect(signOut()).rejects.toThrow('did not end')
  cookies.remove('signed_in')
  vi.advanceTimersByTime(1)
  expect(leave).toHaveBeenCalledOnce()
})

test('the traps of cookies that react-cookie stored are as the manual says, and so are the remedies', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  jsdom.reconfigure({ url: 'http://localhost/shop/cart' })
  new UniversalCookies().set('lang', 'fr')
  moveToRoot('lang')
  expect(cookies.getEvery('lang')).toEqual(['fr'])
  new UniversalCookies().set('lang', 'fr')
  expect(cookies.set('lang', 'de')).toBe(false)
  moveToRoot('lang')
  expect([cookies.getEvery('lang'), cookies.set('lang', 'de')]).toEqual([['de'], true])

  expect(cookies.get(defineCookie('lang', { codec: json() }))).toBeUndefined()
  for (const text of ['[1]', 'j:[1]']) {
    cookies.set('cart', text)
    expect(cookies.get(defineCookie('cart', { codec: eitherJson() }))).toEqual([1])
  }
})

test('a value in quotes is as the manual says, and so is the remedy', () => {
  document.cookie = 'a="dark"'
  const encoding = { encode: encodeURIComponent, decode: decodeURIComponent }
  const read = (options) => cookies.get(defineCookie('a', options))
  expect([read({ codec: json() }), read(), read({ codec: json(), encoding })]).toEqual([
    undefined,
    'dark',
    'dark',
  ])
})

test("React Router's createCookie and the manual's codec read each other", async () => {
  const [theirs, ours] = [createCookie('a'), defineCookie('a', { codec: routerJson() })]
  document.cookie = await theirs.serialize({ text: 'é 北 >>>?' })
  expect(cookies.get(ours)).toEqual({ text: 'é 北 >>>?' })
  cookies.set(ours, ['ü ~~~?'])
  expect(await theirs.parse(document.cookie)).toEqual(['ü ~~~?'])
})

test("the drop-in's instance for a test keeps its cookies after the first render", () => {
  const Shown = () => dropIn.useCookies(['a'])[0].a
  const view = react.render(
    <dropIn.CookiesProvider cookies={testCookies}>
      <Shown />
    </dropIn.CookiesProvider>,
  )
  expect([view.container.textContent, document.cookie]).toEqual(['one', ''])
})
