import { act, cleanup, render, renderHook } from '@testing-library/react'
import { defineCookie, oneOf, themeScript } from 'livejar'
import { CookiesProvider, ThemeScript, useTheme } from 'livejar/react'
import { useEffect, useLayoutEffect } from 'react'
import { renderToStaticMarkup, renderToString } from 'react-dom/server'
import { afterEach, expect, test } from 'vitest'
import { collectWarnings, resetPageAfterEach } from '../test/helpers/page.ts'
import { themeSuite } from '../test/suites/themeSuite.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
resetPageAfterEach()
const warnings = collectWarnings()
afterEach(cleanup)

themeSuite({
  warnings,
  mount(cookie, options, jar) {
    const wrapper = (props) => <CookiesProvider jar={jar} {...props} />
    let view
    act(() => void (view = renderHook(() => useTheme(cookie, options), { wrapper })))
    const read = () => [view.result.current.theme, view.result.current.resolvedTheme]
    const [set, forced] = [
      (next) => view.result.current.setTheme(next),
      () => view.result.current.forcedTheme,
    ]
    return { read, set, forced, unmount: () => view.unmount() }
  },
  hydrate(prepare) {
    function Shown() {
      const { theme, resolvedTheme, themes } = useTheme()
      return <p>{`${theme} ${resolvedTheme} ${themes}`}</p>
    }
    const container = Object.assign(document.createElement('div'), {
      innerHTML: renderToString(<Shown />),
    })
    prepare()
    return render(<Shown />, { container, hydrate: true }).container
  },
  settle: (action) => act(async () => void action()),
})

test("the script is in a server's HTML, with its nonce, and the system is unknown there", () => {
  const Resolved = () => String(useTheme().resolvedTheme)
  expect(renderToStaticMarkup([<ThemeScript key="a" nonce="n" />, <Resolved key="b" />])).toBe(
    `<script nonce="n">${themeScript()}</script>undefined`,
  )
  expect(render(<ThemeScript />).container.innerHTML).toBe('')
})

test('in a page that React has made by itself, a hook before <ThemeScript> goes by it', () => {
  const Shown = () => useTheme().theme
  // Inline, and so new in each render.
  const App = () => [
    <Shown key="a" />,
    <ThemeScript
      key="b"
      cookie={defineCookie('hue', { codec: oneOf('a', 'b') })}
      defaultTheme="b"
      attribute="data-hue"
    />,
    useTheme().theme,
  ]
  expect([render(<App />).container.textContent, document.documentElement.dataset.hue]).toEqual([
    'bb',
    'b',
  ])
})

test('a <ThemeScript> that only forces keeps the settings of the other', () => {
  const Shown = () => useTheme().resolvedTheme
  const page = (forcedTheme) => [
    <ThemeScript key="a" defaultTheme="dark" />,
    forcedTheme && <ThemeScript key="b" forcedTheme={forcedTheme} />,
    <Shown key="c" />,
  ]
  const view = render(page('light'))
  const state = () => [view.container.textContent, document.documentElement.className]
  expect(state()).toEqual(['light', 'light'])
  view.rerender(page())
  expect(state()).toEqual(['dark', 'dark'])
})

test.each(['wash', 'theme'])(
  "a mount effect's setTheme writes the cookie %s of a <ThemeScript> beside it",
  (name) => {
    const cookie = defineCookie(name, { codec: oneOf('plain', 'sepia'), default: 'plain' })
    const setters = new Set()
    function Switch() {
      const { setTheme, theme } = useTheme()
      setters.add(setTheme)
      useEffect(() => void setTheme('sepia'), [setTheme])
      return theme
    }
    const script = <ThemeScript key="b" cookie={cookie} attribute={`data-${name}`} />
    const { container } = render([<Switch key="a" />, script])
    expect([container.textContent, document.cookie, setters.size]).toEqual([
      'sepia',
      `${name}=sepia`,
      1,
    ])
  },
)

test.each([
  ['no script', 'dusk', () => null, 'class'],
  ['a later script', 'dawn', ThemeScript, 'data-dawn'],
])("with %s, a child's layout effect finds the theme on <html>", (_, name, Script, attribute) => {
  const cookie = defineCookie(name, {
    codec: oneOf(`${name}-1`, `${name}-2`),
    default: `${name}-1`,
  })
  const html = document.documentElement
  let seen
  function Child() {
    useLayoutEffect(() => void (seen = html.getAttributeNames().filter(hasTheme)))
  }
  const hasTheme = (each) => html.getAttribute(each).includes(`${name}-1`)
  const App = () => (useTheme(cookie), (<Child />))
  render([<App key="a" />, <Script key="b" cookie={cookie} attribute={attribute} />])
  expect([seen, html.getAttributeNames().filter(hasTheme)]).toEqual([[attribute], [attribute]])
})
