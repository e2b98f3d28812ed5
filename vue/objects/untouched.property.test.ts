import { cleanup, render } from '@testing-library/vue'
import { cookies, defineCookie, json } from 'livejar'
import { useCookie, useCookieDraft, useCookies } from 'livejar/vue'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { computed, h, nextTick, ref, toRaw, watch } from 'vue'
import { partAt, PATHS, untouchedSuite } from '../../test/suites/untouchedSuite.ts'
import { inScope } from '../../test/helpers/vueScope.ts'

afterEach(cleanup)

const hooks = {
  state: (cookie) => ref(cookie().default),
  useCookie,
  useCookieDraft: (cookie) => useCookieDraft(cookie).draft,
  useCookies(cookie) {
    const { cookies, set } = useCookies(() => [cookie()])
    return computed({ get: () => cookies[cookie().name], set: (next) => set(cookie(), next) })
  },
}

const Row = {
  props: ['path', 'part', 'runs'],
  setup: (props) => () => void props.runs.push(`row ${props.path} ${typeof props.part}`),
}

function mount(hook, cookie) {
  const runs = []
  let state
  const view = render(
    {
      props: ['name'],
      setup(props) {
        state = hooks[hook](() => (props.name, cookie))
        const paths = [[], ...PATHS]
        const read = (path) => partAt(state.value, path)
        for (const path of paths)
          watch(
            () => read(path),
            () => runs.push(`watcher ${path}`),
          )
        return () => paths.map((path) => h(Row, { path: `${path}`, part: read(path), runs }))
      },
    },
    { props: { name: cookie.name } },
  )
  return {
    runs,
    value: () => state.value,
    raw: () => toRaw(state.value),
    set: (next) => (state.value = next),
    update: (change) => (state.value = change(state.value)),
    rerender: (next) => view.rerender({ name: (cookie = next).name }),
  }
}

const warnings = untouchedSuite({
  mount,
  async settle(action) {
    await action()
    await nextTick()
  },
  cleanup,
  hasLiveObjects: true,
})

describe.each(['useCookie', 'useCookieDraft'])('%s', (hook) => {
  const use = (context, value, codec = json()) => {
    const cookie = defineCookie('s', { codec, default: value })
    return inScope(context, () => hooks[hook](() => cookie))
  }
  const stored = () => JSON.parse(cookies.get('s'))

  test('a kept part stays live, and only an edit of a replaced one gets a warning', (context) => {
    const state = use(context, { filters: ['a'], other: [1] })
    const { filters, other } = state.value
    cookies.set('s', '{"filters":["a"],"other":[2]}')
    filters.push('b')
    expect([stored(), warnings.take()]).toEqual([{ filters: ['a', 'b'], other: [2] }, []])
    other.push(3)
    expect(stored().other).toEqual([2])
    expect(warnings.take()).toHaveLength(hook === 'useCookie' ? 1 : 0)
  })

  test('an edit in place wakes no watcher of another field, deep or not', async (context) => {
    const parse = (text) =>
      JSON.parse(text, (key, part) => (key === 'when' ? new Date(part) : part))
    const value = { filters: ['a'], when: new Date(1), page: 1 }
    const [state, woken] = [use(context, value, { ...json(), parse }), vi.fn()]
    inScope(context, () => {
      watch(() => state.value.filters, woken, { deep: true })
      watch(() => state.value.when, woken)
    })
    state.value.page++
    await nextTick()
    expect([stored().page, woken.mock.calls]).toEqual([2, []])
  })

  test('a row that is put first shares nothing with the row that was there', (context) => {
    const state = use(context, [{ id: 1, tags: [] }])
    const [first] = state.value
    state.value = [{ id: 2, tags: [] }, ...state.value]
    first.tags.push('x')
    expect(stored()).toEqual([
      { id: 2, tags: [] },
      { id: 1, tags: ['x'] },
    ])
  })
})
