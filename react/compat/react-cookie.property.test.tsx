// Seeded random programs, run on the published react-cookie and on ours.
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { cookies as pageJar } from 'livejar'
import * as ours from 'livejar/react-cookie'
import { useCookie } from 'livejar/react'
import { Component, createRef, memo, StrictMode } from 'react'
import * as theirs from 'react-cookie'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import OldCookies from 'universal-cookie-4'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { collectWarnings, resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
resetPageAfterEach()
afterEach(cleanup)
const warnings = collectWarnings()

const name = fc.constantFrom('a', 'b', 'c')
const options = fc.constantFrom(undefined, { path: '/' }, { maxAge: 60, sameSite: true })
const step = fc.oneof(
  fc.tuple(
    fc.constant(1),
    name,
    fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant('j:[1]')),
    options,
  ),
  fc.tuple(fc.constant(2), name, options),
  fc.tuple(fc.constant('script'), name, fc.constantFrom('1', 'text', '%5B%5D')),
)

function run({ CookiesProvider, useCookies, withCookies }, list, doNotParse, defaults, steps) {
  jsdom.cookieJar.removeAllCookiesSync()
  document.cookie = 'a=first'
  let api
  function Hook() {
    api = useCookies(list, { doNotParse })
    return JSON.stringify([...(list || 'abc')].map((name) => api[0][name]))
  }
  const Wrapped = withCookies(({ allCookies: { a, b, c } }) => JSON.stringify([a, b, c]))
  const view = render(
    <StrictMode>
      <CookiesProvider defaultSetOptions={defaults}>
        <Hook />
        <Wrapped />
      </CookiesProvider>
    </StrictMode>,
  )
  const shown = steps.map(([method, ...args]) => {
    act(() =>
      method === 'script' ? ((document.cookie = args.join('=')), api[3]()) : api[method](...args),
    )
    return view.container.textContent
  })
  view.unmount()
  return shown
}

test('programs render the same and write the same bytes', () => {
  const lines = spyOnWrites()
  // The types forbid all but the first, and JavaScript users write them.
  const list = fc.oneof(
    fc.subarray(['a', 'b', 'c']),
    fc.constantFrom(undefined, null, false, '', 0, 'a', new Set(['b']), ['a', undefined, 7]),
  )
  fc.assert(
    fc.property(list, fc.boolean(), options, fc.array(step), (...program) => {
      const [one, other] = [ours, theirs].map((library) => {
        vi.clearAllMocks()
        return [run(library, ...program), lines()]
      })
      expect(one).toEqual(other)
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 2 },
  )
}, 600_000)

test('it has the same exports', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort())
})

describe.each(Object.entries({ ours, theirs }))(
  '%s',
  (_, { Cookies, CookiesProvider, useCookies, withCookies }) => {
    const Lang = () => <b>{useCookies(['lang'])[0].lang}</b>

    test('withCookies passes on the ref, props and statics, and takes an instance as a prop', () => {
      class Base extends Component {
        static inherited = 1
      }
      class Page extends Base {
        static getInitialProps() {}
        render = () => `${this.props.label} ${this.props.cookies.get('a')}`
      }
      const [Wrapped, ref] = [withCookies(Page), createRef()]
      expect(Wrapped).toMatchObject({
        displayName: 'withCookies(Page)',
        WrappedComponent: Page,
        getInitialProps: Page.getInitialProps,
        inherited: 1,
      })
      const cookies = Object.assign(new Cookies('a=1'), { HAS_DOCUMENT_COOKIE: false })
      const view = render(<Wrapped cookies={cookies} label="a is" ref={ref} />)
      act(() => cookies.set('a', 2))
      expect([view.container.textContent, ref.current instanceof Page]).toEqual(['a is 2', true])
      const Memo = withCookies(memo(() => 'memo'))
      expect(render(<Memo cookies={cookies} />).container.textContent).toBe('memo')
    })

    test("a server's instance renders, and the page hydrates it", async () => {
      const app = (cookies) => (
        <CookiesProvider cookies={cookies}>
          <Lang />
        </CookiesProvider>
      )
      const host = Object.assign(document.createElement('div'), {
        innerHTML: renderToString(app(new Cookies('lang=fr'))),
      })
      warnings.take() // React 18 warns of a layout effect, as there is a document here.
      document.cookie = 'lang=fr'
      const root = await act(() => hydrateRoot(host, app()))
      expect(host.innerHTML).toBe('<b>fr</b>')
      act(() => root.unmount())
    })

    test('one click that sets a listed cookie and then another shows both', () => {
      let api
      const Session = () => JSON.stringify((api = useCookies(['token']))[0])
      const view = render(<CookiesProvider children={<Session />} />)
      act(() => (api[1]('token', 't'), api[1]('user', 'u')))
      expect(view.container.textContent).toBe('{"token":"t","user":"u"}')
      act(() => api[1]('user', 'later'))
      expect(view.container.textContent).toBe('{"token":"t","user":"u"}')
    })

    test('withCookies takes an instance of universal-cookie 4, or a stub', () => {
      const Shown = withCookies(({ allCookies }) => allCookies.a ?? 'none')
      const [values, listeners] = [{}, new Set()]
      const stub = {
        cookies: values,
        getAll: () => values,
        addChangeListener: (listener) => listeners.add(listener),
        removeChangeListener: (listener) => listeners.delete(listener),
        set: (name, value) => ((values[name] = value), listeners.forEach((listener) => listener())),
      }
      for (const cookies of [new OldCookies(), stub]) {
        const view = render(<CookiesProvider cookies={cookies} children={<Shown />} />)
        act(() => cookies.set('a', 'set'))
        expect(view.container.textContent).toBe('set')
      }
    })

    test('the hook needs a provider', () => {
      expect(() => renderToString(<Lang />)).toThrow('Missing <CookiesProvider>')
    })

    test("the provider takes an instance of the original's class", () => {
      const cookies = new theirs.Cookies()
      const view = render(
        <CookiesProvider cookies={cookies}>
          <Lang />
        </CookiesProvider>,
      )
      act(() => cookies.set('lang', 'de'))
      expect(view.container.textContent).toBe('de')
    })
  },
)

test("it and livejar's hook show each other's writes at once, and only its own cookie renders it", () => {
  let [renders, set] = [0]
  function DropIn() {
    renders++
    const [{ lang }, setCookie] = ours.useCookies(['lang', 'prefs'])
    set = setCookie
    return `${lang} `
  }
  const Native = () => useCookie('lang')[0]
  document.cookie = 'prefs={}'
  const view = render(
    <ours.CookiesProvider>
      <DropIn />
      <Native />
    </ours.CookiesProvider>,
  )
  const after = (write) => (act(() => void write()), view.container.textContent)
  expect(after(() => set('lang', 'fr'))).toBe('fr fr')
  expect(after(() => pageJar.set('lang', 'de'))).toBe('de de')
  after(() => pageJar.set('other', '1'))
  expect(renders).toBe(3)
})

test('a name in place of the list is watched', () => {
  let api
  const Token = () => (api = ours.useCookies('token'))[0].token
  const view = render(<ours.CookiesProvider children={<Token />} />)
  act(() => api[1]('token', 'set'))
  expect(view.container.textContent).toBe('set')
})

test.each([
  ['our instance', () => new ours.Cookies()],
  ["the original's", () => new theirs.Cookies()],
])('withCookies does not render for a value that %s already has', (_, create) => {
  let renders = 0
  const Page = ours.withCookies(
    class extends Component {
      componentDidUpdate = () => this.props.cookies.set('seen', 'yes', { path: '/' })
      render = () => (renders++, this.props.allCookies.seen)
    },
  )
  const cookies = create()
  const view = render(<ours.CookiesProvider cookies={cookies} children={<Page />} />)
  act(() => cookies.set('other', '1'))
  expect([view.container.textContent, renders]).toEqual(['yes', 3])
})
