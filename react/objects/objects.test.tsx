import { act, cleanup, render } from '@testing-library/react'
import { cookies, expressJson, json } from 'livejar'
import { useCookie, useCookieDraft } from 'livejar/react'
import { memo, StrictMode, useEffect } from 'react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { withCode } from '../../test/suites/jarSuite.ts'
import { collectWarnings, resetPageAfterEach } from '../../test/helpers/page.ts'
import { threeRows, writeElsewhere } from '../../test/helpers/rows.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
resetPageAfterEach()
const warnings = collectWarnings()
afterEach(cleanup)

function mountList(useValue, options = { codec: json(), default: threeRows }) {
  const app = { rendered: [] }
  const Row = memo(({ row }) => (app.rendered.push(row.id), `${row.id}${row.tags} `))
  function List() {
    ;[app.rows, app.set] = useValue('rows', options)
    return app.rows.map((row) => <Row key={row.id} row={row} />)
  }
  const { container } = render(<List />)
  app.rendered.length = 0
  return Object.assign(app, { screen: () => container.textContent.trim() })
}

const tagFirst = (tag) => (last) => (last[0].tags.push(tag), [...last])

describe.each([
  ['useCookie', useCookie],
  ['useCookieDraft', useCookieDraft],
])('%s', (_, useValue) => {
  test('an updater finds the clicked row, and no other row renders', () => {
    const app = mountList(useValue)
    const [clicked] = app.rows
    act(() => void app.set((last) => last.filter((row) => row !== clicked)))
    expect([app.screen(), app.rendered]).toEqual(['2 3', []])
  })

  test('no row renders when an earlier one is removed elsewhere', () => {
    const app = mountList(useValue)
    act(() => writeElsewhere('rows', threeRows().slice(1)))
    expect([app.screen(), app.rendered]).toEqual(['2 3', []])
  })

  test('the row that an updater mutates renders, each time, and no other', () => {
    const app = mountList(useValue)
    for (const tag of 'ab') act(() => void app.set(tagFirst(tag)))
    expect([app.screen(), app.rendered]).toEqual(['1a,b 2 3', [1, 1]])
  })

  test('two mutations in one event that undo each other leave the screen as it was', () => {
    cookies.set('rows', JSON.stringify(threeRows()))
    const app = mountList(useValue)
    act(() => {
      app.set(tagFirst('a'))
      app.set((last) => (last[0].tags.pop(), last))
    })
    expect(app.rows).toEqual(threeRows())
  })

  test('an updater never changes the default', () => {
    const fallback = threeRows()
    const app = mountList(useValue, { codec: json(), default: fallback })
    act(() => void app.set(tagFirst('a')))
    act(() => void app.set(undefined))
    expect([fallback, app.screen()]).toEqual([threeRows(), '1 2 3'])
  })
})

test.each([
  [
    'is too large',
    (set) => expect(() => set(tagFirst('x'.repeat(5000)))).toThrow(withCode('too-large')),
  ],
  ['is refused', (set) => expect(() => set(tagFirst(NaN))).toThrow(withCode('invalid-value'))],
  ['is declined', (set) => expect(set(tagFirst('x'), { domain: 'example.test' })).toBe(false)],
  [
    'throws',
    (set) =>
      expect(() => set((last) => (tagFirst('x')(last), JSON.parse('{')))).toThrow(SyntaxError),
  ],
])('a mutation that %s leaves nothing in the value', (_, fail) => {
  const app = mountList(useCookie)
  act(() => fail(app.set))
  expect([app.rows, app.screen()]).toEqual([threeRows(), '1 2 3'])
  warnings.take()
})

const holding = (Kind) => ({
  format: (value) => JSON.stringify(Kind === Date ? +value : [...value]),
  parse: (text) => new Kind(JSON.parse(text)),
})

describe.each([
  ['a list', { ...holding(Array), parse: JSON.parse }, '[1]', (all) => (all[1] = 2)],
  ['a Set', holding(Set), '[1]', (all) => all.add(2)],
  ['a Map', holding(Map), '[[1,2]]', (all) => all.set(1, 3)],
  ['a row in a Map', holding(Map), '[[1,{"n":1}]]', (all) => (all.get(1).n = 2)],
  ['a Date', holding(Date), '1', (day) => day.setTime(2)],
])('an updater that edits %s in place', (_, codec, text, edit) => {
  const updater = (value) => (edit(value), value)
  const Child = memo(({ value }) => codec.format(value))

  test.each([
    ['useCookie', useCookie, 1],
    // A draft shows the edit, in a new object.
    ['useCookieDraft', useCookieDraft, 2],
  ])('in an effect on %s comes to rest where the write is declined', (_, useValue, runs) => {
    const effect = vi.fn()
    function Parent() {
      const [value, set] = useValue('c', { codec, domain: 'example.test' })
      useEffect(() => (effect(), void set(updater)), [value, set])
      return <Child value={value} />
    }
    cookies.set('c', text)
    const { container } = render(<Parent />)
    const shown = runs === 1 ? text : codec.format(updater(codec.parse(text)))
    expect([effect.mock.calls.length, container.textContent]).toEqual([runs, shown])
    warnings.take()
  })

  test.each([useCookie, useCookieDraft])('shows in a memoized child of %o', (useValue) => {
    function Parent() {
      const [value, set] = useValue('c', { codec })
      return (
        <button onClick={() => set(updater)}>
          <Child value={value} />
        </button>
      )
    }
    cookies.set('c', text)
    const { container } = render(<Parent />)
    act(() => container.firstChild.click())
    expect(container.textContent).toBe(codec.format(updater(codec.parse(text))))
  })
})

test('an updater that changes nothing causes no render, though the value is an instance', () => {
  const codec = { parse: (text) => new URLSearchParams(text), format: String }
  const effect = vi.fn()
  function Query() {
    const [query, set] = useCookie('query', { codec })
    useEffect(() => (effect(), void set((last) => last)))
    return `${query}`
  }
  cookies.set('query', 'a=1')
  render(<Query />)
  expect(effect).toHaveBeenCalledTimes(1)
})

test.each([
  [json, ''],
  [expressJson, 'j:'],
])('components that each call %o inline share one run of the schema', async (codecOf, prefix) => {
  const check = vi.fn(() => true)
  const schema = z.array(z.number()).refine(check)
  const Card = () => useCookie('list', { codec: codecOf(schema) })[0]
  const cards = Array.from({ length: 30 }, (_, key) => <Card key={key} />)
  const { container } = render(<StrictMode>{cards}</StrictMode>)
  await act(async () => void cookies.set('list', `${prefix}[7]`))
  expect([container.textContent, check.mock.calls.length]).toEqual(['7'.repeat(30), 1])
})

test.each([
  [
    'a schema that makes up an id',
    () => crypto.randomUUID(),
    [/"user" reads differently.*definition/],
  ],
  ['a schema that goes by a prop', undefined, []],
])('with inline options, %s gets the right warning', (_, makeId, wanted) => {
  function User({ id }) {
    const codec = json(z.object({ id: z.string().default(makeId ?? id) }))
    return useCookie('user', { codec })[0].id
  }
  cookies.set('user', '{}')
  render(<User id="a" />).rerender(<User id="b" />)
  expect(warnings.take()).toEqual(wanted.map((each) => expect.stringMatching(each)))
})

test('two codecs of one class, which read `this`, each give their own value', () => {
  class Split {
    constructor(separator) {
      this.separator = separator
    }
    parse(text) {
      return text.split(this.separator)
    }
    format(parts) {
      return parts.join(this.separator)
    }
  }
  cookies.set('list', 'a|b:c')
  const First = ({ by }) => `${useCookie('list', { codec: new Split(by) })[0][0]} `
  const view = render(['|', ':'].map((by) => <First key={by} by={by} />))
  expect(view.container.textContent).toBe('a a|b ')
})

test('the renders of one change ask the browser once, and so see a write that has followed it', () => {
  const Card = () => useCookie('n')[0]
  const { container } = render(Array.from({ length: 30 }, (_, key) => <Card key={key} />))
  let reads
  act(() => {
    cookies.set('n', '1')
    document.cookie = 'n=2; Path=/'
    reads = vi.spyOn(document, 'cookie', 'get')
  })
  expect([container.textContent, reads.mock.calls.length]).toEqual(['2'.repeat(30), 1])
})
