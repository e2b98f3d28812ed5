import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { cookies, createMemoryJar, oneOf } from 'livejar'
import {
  CookiesProvider,
  useCookie,
  useCookieDraft,
  useCookies,
  useCookiesReady,
} from 'livejar/react'
import { StrictMode, Suspense, useDeferredValue, useLayoutEffect } from 'react'
import { expect, test, vi } from 'vitest'
import { bindingSuite } from '../test/suites/bindingSuite.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

function mount(useProbe, argument, provided) {
  const history = []
  let result
  function Probe({ argument }) {
    result = useProbe(argument)
    history.push(result[0])
    return JSON.stringify(result[0] ?? null)
  }
  const tree = (argument) => {
    const probe = <Probe argument={argument} />
    return (
      <StrictMode>
        {provided ? <CookiesProvider {...provided}>{probe}</CookiesProvider> : probe}
      </StrictMode>
    )
  }
  const view = render(tree(argument))
  return {
    result: () => result,
    shown: () => JSON.parse(view.container.textContent),
    value: () => result[0],
    history: () => history,
    texts: () => history.map((value) => JSON.stringify(value)),
    forceRender: () => view.rerender(tree(argument)),
    renders: () => history.length,
    set: (...args) => result[1](...args),
    remove: (...args) => result[2](...args),
    refresh: () => result[3](),
    rerender: (argument) => view.rerender(tree(argument)),
  }
}

const mountOne = (cookie, makeOptions, provided) =>
  mount(
    function useProbe(cookie) {
      return useCookie(cookie, makeOptions?.())
    },
    cookie,
    provided,
  )

function mountDraft(cookie, makeOptions, provided) {
  const probe = mount(
    function useProbe(cookie) {
      return useCookieDraft(cookie, makeOptions?.())
    },
    cookie,
    provided,
  )
  return { ...probe, error: () => probe.result()[2] }
}

const warnings = bindingSuite({
  mountOne,
  mountDraft,
  mountMany: (list, provided) => mount(useCookies, list, provided),
  settle: (action) => act(async () => void (await action())),
  cleanup,
})

test('two components show a write in the same commit', () => {
  const commits = []
  function Lang() {
    const [lang, setLang] = useCookie('lang', { default: 'en' })
    useLayoutEffect(() => void commits.push(document.body.textContent))
    return <button onClick={() => setLang('fr')}>{lang}</button>
  }
  const view = render([<Lang key="a" />, <Lang key="b" />])
  fireEvent.click(view.getAllByRole('button')[0])
  expect(commits).toEqual(['enen', 'enen', 'frfr', 'frfr'])
})

test('an updater starts from what the browser holds now', () => {
  const probe = mountOne('word', () => ({ default: '' }))
  document.cookie = 'word=a; Path=/'
  act(() => {
    probe.set((word) => `${word}b`)
    probe.set((word) => `${word}c`)
  })
  expect(probe.shown()).toBe('abc')
})

test("a draft's updater starts from the draft, and the setter says whether it was stored", () => {
  const probe = mountDraft('word', () => ({ codec: oneOf('', 'ab'), default: '' }))
  act(() => {
    expect(probe.set((word) => `${word}a`)).toBe(false)
    expect(probe.set((word) => `${word}b`)).toBe(true)
  })
  expect([probe.shown(), document.cookie]).toEqual(['ab', 'word=ab'])
})

test('the setter says whether the browser took the write', () => {
  const probe = mountOne('a')
  act(() => {
    expect(probe.set('1')).toBe(true)
    expect(probe.set('2', { domain: 'example.test' })).toBe(false)
  })
  expect(warnings.take()).toHaveLength(1)
})

test('inline options keep the setter and the subscription, yet take effect', () => {
  const jar = createMemoryJar()
  const [subscribe, set] = [vi.spyOn(jar, 'subscribe'), vi.spyOn(jar, 'set')]
  let options = { default: 'one', maxAge: 1 }
  const probe = mountOne('a', () => ({ ...options }), { jar })
  const [[, setter, remover], subscriptions] = [probe.result(), subscribe.mock.calls.length]
  options = { default: 'two', maxAge: 2 }
  probe.rerender('a')
  expect(probe.result()).toEqual(['two', setter, remover])
  expect(subscribe).toHaveBeenCalledTimes(subscriptions)
  act(() => void setter('x'))
  expect(set.mock.lastCall[0]).toMatchObject({ maxAge: 2 })
})

test('a setter kept from an earlier name still writes to that name', () => {
  const probe = mountOne('draft-1')
  const [, saveFirst] = probe.result()
  probe.rerender('draft-2')
  act(() => void saveFirst('text'))
  expect({ ...cookies.getAll() }).toEqual({ 'draft-1': 'text' })
})

test("the manual's useDeferredValue keeps the old content while the new value suspends", async () => {
  const never = new Promise(() => {})
  function Content({ lang }) {
    if (lang === 'fr') throw never
    return lang
  }
  function Page() {
    const [lang] = useCookie('lang', { default: 'en' })
    return (
      <Suspense fallback="loading">
        <Content lang={useDeferredValue(lang)} />
      </Suspense>
    )
  }
  const view = render(<Page />)
  await act(async () => void cookies.set('lang', 'fr'))
  expect(view.container.textContent).toBe('en')
})

test.each([
  [
    true,
    [
      [undefined, false],
      ['1', true],
    ],
  ],
  [false, [['1', true]]],
])(
  'with hydration %s, ready turns true in the render that shows the cookie',
  async (hydrate, all) => {
    cookies.set('token', '1')
    const renders = []
    const Guard = () => void renders.push([useCookie('token')[0], useCookiesReady()])
    await act(async () => void render(<Guard />, { hydrate }))
    expect(renders).toEqual(all)
  },
)

test('a cookie that hydrates as undefined gets a warning that leads to useCookiesReady', async () => {
  cookies.set('token', '1')
  const Guard = () => void useCookie('token')
  await act(async () => void render(<Guard />, { hydrate: true }))
  const [warning, ...others] = warnings.take()
  expect([warning, others]).toEqual([expect.stringMatching(/"token".*useCookiesReady/), []])
  // A default would only silence it.
  expect(warning).not.toContain('default')
})
