import { describe, expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { engines, siteUrl, useBrowser } from './browser.ts'

// Each drives a recipe from docs/stores.md, through `change` and `getState`.
const drivers = {
  zustand: `import { useSearch } from './docs/.samples/stores/zustand.ts'
    window.change = (fields) => useSearch.setState(fields)
    window.getState = useSearch.getState`,
  jotai: `import { createStore } from 'jotai'
    import { searchAtom } from './docs/.samples/stores/jotai.ts'
    const store = createStore()
    store.sub(searchAtom, () => {})
    window.change = (fields) => store.set(searchAtom, (state) => ({ ...state, ...fields }))
    window.getState = () => store.get(searchAtom)`,
  pinia: `import { createApp, nextTick } from 'vue'
    import { pinia, useSearch } from './docs/.samples/stores/pinia.ts'
    createApp({}).use(pinia)
    const store = useSearch()
    window.change = (fields) => (Object.assign(store, fields), nextTick())
    window.getState = () => store`,
}
const define = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

/** Runs in the page. */
function start(script) {
  const { get, set } = Object.getOwnPropertyDescriptor(Document.prototype, 'cookie')
  window.writes = 0
  Object.defineProperty(document, 'cookie', {
    get,
    set: (line) => (writes++, set.call(document, line)),
  })
  new Function(script)()
  window.setQuery = (query) => change({ query })
  window.getQuery = () => getState().query
  window.getToken = () => getState().token ?? 'none'
}

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  describe.each(Object.entries(drivers))('%s', (library, driver) => {
    const script = bundle(driver, { minify: true, define, logLevel: 'error' })
    async function openStore() {
      const tab = await open()
      await tab.run(start, script)
      return tab
    }

    test('200 quick changes end the same in both tabs, and the follower writes nothing', async () => {
      const [leader, follower] = [await openStore(), await openStore()]
      await leader.run(async () => {
        for (let count = 1; count <= 200; count++) {
          await setQuery(`q${count}`)
          // Lets the other tab hear of some on the way.
          if (count % 10 === 0) await fetch('/echo')
        }
      })
      await follower.show()
      await expect.poll(() => follower.run(() => getQuery())).toBe('q200')
      expect(await follower.run(() => [writes, warnings])).toEqual([0, []])
      expect(await leader.run(() => [getQuery(), writes])).toEqual(['q200', 200])

      await follower.run(() => setQuery('back'))
      await leader.show()
      await expect.poll(() => leader.run(() => getQuery())).toBe('back')
      expect(await (await openStore()).run(() => getQuery())).toBe('back')
    })

    test("a sign-out stays in both tabs, after the other's next write and after a reload", async () => {
      const tabs = [await openStore(), await openStore()]
      const [one, other] = tabs
      async function expectInBoth(token, query) {
        for (const tab of tabs) {
          await tab.show()
          await expect.poll(() => tab.run(() => [getToken(), getQuery()])).toEqual([token, query])
        }
      }
      const signOuts = [
        () => void change({ token: undefined }),
        () => void cookies.remove('search'),
      ]
      for (const signOut of signOuts) {
        await one.run(() => void change({ token: 'secret', query: '' }))
        await expectInBoth('secret', '')
        await one.run(signOut)
        await expectInBoth('none', '')
        await other.run(() => void setQuery('next'))
        await expectInBoth('none', 'next')
      }
      await other.goto(siteUrl('/?again'))
      await other.run(start, script)
      await expectInBoth('none', 'next')

      // What the recipes of 868d2a3 stored.
      const earlier = '{%22query%22:%22caf%C3%A9%22}'
      const stored = library === 'zustand' ? `{%22state%22:${earlier}%2C%22version%22:0}` : earlier
      await one.run((stored) => void (document.cookie = `search=${stored}; Path=/`), stored)
      await expectInBoth('none', 'café')
    })

    test('too large a state is reported, and the stored one stays', async () => {
      const tab = await openStore()
      const [reports, stored] = await tab.run(async () => {
        await setQuery('small')
        try {
          await setQuery('x'.repeat(5000))
        } catch (error) {
          warnings.push(String(error))
        }
        return [warnings, getCookie('search')]
      })
      expect(reports).toEqual([expect.stringMatching(/"search".*over the limit/)])
      expect(stored).toContain('small')
    })
  })
})
