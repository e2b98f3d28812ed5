import { act, cleanup, render, renderHook } from '@testing-library/react'
import { cookies, defineCookie, json } from 'livejar'
import { CookiesProvider, useCookie, useCookieValue } from 'livejar/react'
import { Component, memo, startTransition, StrictMode, Suspense, useEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { expect, test } from 'vitest'
import { cart, linesOf, valueSuite } from '../test/suites/valueSuite.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const settle = (action) => act(async () => void (await action()))

function mount({ provided, ...props }) {
  const history = []
  function Probe({ cookie, select, id }) {
    const result = useCookieValue(cookie, select && ((value) => select(value, id)))
    history.push(result)
    return JSON.stringify(result ?? null)
  }
  const wrapper =
    provided && (({ children }) => <CookiesProvider {...provided} children={children} />)
  const view = render(<Probe {...props} />, { wrapper })
  return {
    history: () => history,
    shown: () => JSON.parse(view.container.textContent),
    rerender: (changed) => view.rerender(<Probe {...Object.assign(props, changed)} />),
  }
}

function mountCart(select) {
  const errors = []
  const renderers = []
  class Boundary extends Component {
    state = {}
    static getDerivedStateFromError = (error) => ({ error })
    componentDidCatch = (error) => errors.push(error)
    render = () => !this.state.error && this.props.children
  }
  const Card = memo(function Card({ id }) {
    renderers[id] = useState()[1]
    return useCookieValue(cart, (lines) => select(lines, id))
  })
  function Cart() {
    const ids = useCookieValue(cart, (lines) => lines.map(({ id }) => id))
    return ids.map((id) => <Card key={id} id={id} />)
  }
  const view = render(
    <StrictMode>
      <Boundary>
        <Cart />
      </Boundary>
    </StrictMode>,
  )
  return {
    errors,
    text: () => view.container.textContent,
    renderCard: (id) => settle(() => flushSync(() => renderers[id]({}))),
  }
}

const warnings = valueSuite({
  mount,
  mountCart,
  readOwn: (cookie) => renderHook(() => useCookie(cookie)).result.current[0],
  settle,
  cleanup,
})

test('with an inline definition, an effect on the value runs once for each change', async () => {
  const seen = []
  function List() {
    const list = useCookieValue(defineCookie('list', { codec: json(), default: [] }))
    const [, setCopy] = useState()
    useEffect(() => (seen.push(list), setCopy([...list])), [list])
  }
  render(<List />)
  await settle(() => cookies.set('list', '[1]'))
  expect(seen).toEqual([[], [1]])
})

test('a render that has not been shown does not make the shown result new', async () => {
  cookies.set(cart, linesOf(1, 2))
  const never = new Promise(() => {})
  const shown = []
  let setId
  function Card() {
    const [id, set] = useState(0)
    setId = set
    const line = useCookieValue(cart, (lines) => lines[id])
    useEffect(() => void shown.push(line))
    if (id) throw never
  }
  render(
    <Suspense>
      <Card />
    </Suspense>,
  )
  await settle(() => startTransition(() => setId(1)))
  await settle(() => cookies.set(cart, linesOf(1, 3)))
  expect(shown).toEqual([linesOf(1)[0]])
})

test("useCookie's options in place of a selector throw, and a warning says what to do", () => {
  expect(() => renderHook(() => useCookieValue('lang', { default: 'en' }))).toThrow(TypeError)
  expect(warnings.take()).toContainEqual(expect.stringContaining('defineCookie'))
})
