// @vitest-environment node
import { Provider, useAtomValue } from 'jotai'
import { createServerJar } from 'livejar/server'
import { renderToString } from 'react-dom/server'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import * as vue from 'vue/server-renderer'
import { useStore } from 'zustand'
import { listen } from '../test/helpers/listen.js'
import { jotaiFor, piniaFor, zustandFor } from './.samples/stores/perRequest.ts'
import { useSearch as searchStore } from './.samples/stores/pinia.ts'

const plain = (query) => JSON.stringify({ query })

// Each makes its store, waits for the other request, renders the query and adds a `!` to it.
const libraries = {
  Zustand: {
    textOf: (query) => JSON.stringify({ state: { query }, version: 0 }),
    async render(jar, meet) {
      const store = zustandFor(jar)
      await meet()
      const Query = () => useStore(store).query
      const html = renderToString(<Query />)
      store.setState(({ query }) => ({ query: `${query}!` }))
      return html
    },
  },
  Jotai: {
    textOf: plain,
    async render(jar, meet) {
      const { atom, store } = jotaiFor(jar)
      await meet()
      const Query = () => useAtomValue(atom).query
      const html = renderToString(
        <Provider store={store}>
          <Query />
        </Provider>,
      )
      store.set(atom, ({ query }) => ({ query: `${query}!` }))
      return html
    },
  },
  Pinia: {
    textOf: plain,
    render(jar, meet) {
      async function setup() {
        const store = searchStore()
        const { query } = store
        await meet()
        store.query += '!'
        return () => h('b', query)
      }
      return vue.renderToString(createSSRApp({ setup }).use(piniaFor(jar)))
    },
  },
}

test.for(Object.entries(libraries))(
  '%s renders and saves for two requests at once',
  async ([, { textOf, render }], context) => {
    const waiting = []
    const meet = () =>
      new Promise((go) => waiting.push(go) === 2 && waiting.forEach((each) => each()))
    const server = await listen(async (request, response) =>
      response.end(await render(createServerJar(request, { response }), meet)),
    )
    context.onTestFinished(server.close)
    async function ask(query) {
      const response = await fetch(server.url, {
        headers: { cookie: `search=${encodeURIComponent(textOf(query))}` },
      })
      const lines = response.headers
        .getSetCookie()
        .map((line) => decodeURIComponent(line.split(';')[0]))
      return [(await response.text()).replace(/<.*?>/g, ''), lines]
    }
    expect(await Promise.all(['ada', 'bob'].map(ask))).toEqual(
      ['ada', 'bob'].map((query) => [query, [`search=${textOf(`${query}!`)}`]]),
    )
  },
)
