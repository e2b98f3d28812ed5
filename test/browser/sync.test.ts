import { describe, expect, test } from 'vitest'
import { engines, siteUrl, useBrowser } from './browser.ts'

const AN_HOUR = 3_600_000

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  describe.each([
    ['react', 'with', '/'],
    ['react', 'without', '/?noCookieStore'],
    ['vue', 'with', '/'],
    ['vue', 'without', '/?noCookieStore'],
  ])('%s, %s the Cookie Store', (binding, withStore, path) => {
    async function openWith(names, options = {}) {
      const tab = await open(siteUrl(path))
      expect(await tab.run(() => Boolean(window.cookieStore))).toBe(withStore === 'with')
      for (const name of names) await tab.run((...args) => mount(...args), binding, name, options)
      return tab
    }

    test('a write shows in every component before the next paint, and renders no other', async () => {
      const tab = await openWith(['lang', 'lang', 'other'], { pollInterval: AN_HOUR })
      const result = await tab.run(async () => {
        // Written in a frame callback, a change has only microtasks left before that frame's paint.
        const before = probes[2].renders
        const atPaint = await new Promise((resolve) => {
          requestAnimationFrame(() => probes[0].set('fr'))
          requestAnimationFrame(() => resolve(shown()))
        })
        return { atPaint, otherRenders: probes[2].renders - before, warnings }
      })
      expect(result).toEqual({ atPaint: ['fr', 'fr', 'none'], otherRenders: 0, warnings: [] })
    })

    test('a text input edits normally, with the caret in the middle', async () => {
      const tab = await openWith(['note'], { default: 'ad' })
      await tab.run(() => {
        const input = document.querySelector('input')
        input.focus()
        input.setSelectionRange(1, 1)
      })
      await tab.type('b; "%c ')
      const state = () => {
        const { value, selectionStart } = document.querySelector('input')
        return [value, selectionStart, getCookie('note')]
      }
      await expect.poll(() => tab.run(state)).toEqual(['ab; "%c d', 8, 'ab; "%c d'])
    })

    test('200 of 200 writes and removals in another tab show, with no poll', async () => {
      const writer = await openWith([])
      const reader = await openWith(['n'], { pollInterval: AN_HOUR })
      await reader.run(() => {
        const acks = new NativeChannel('acks')
        onRender(() => acks.postMessage(shown()[0]))
      })
      await writer.run(() => {
        const acks = new NativeChannel('acks')
        window.seen = []
        window.writing = (async () => {
          for (let round = 0; round < 200; round++) {
            const text = round % 4 === 3 ? 'none' : `round-${round}`
            const shown = new Promise((resolve) => {
              acks.onmessage = ({ data }) => data === text && resolve(data)
            })
            if (text === 'none') removeCookie('n')
            else (round % 2 ? setCookie : cookies.set)('n', text)
            seen.push(await shown)
          }
        })()
      })
      await reader.show()
      await expect
        .poll(() => reader.run(() => probes[0].shown() === 'none' && probes[0].renders > 200))
        .toBe(true)
      expect(await writer.run(() => writing.then(() => seen))).toHaveLength(200)
    })

    test('a bare write, a Set-Cookie and an expiry each show', async () => {
      const tab = await openWith(['plan'], {})
      const events = await tab.run(async () => {
        const events = []
        cookies.subscribe('plan', ({ value }) => events.push(value ?? 'removed'))
        const show = (text, change) => Promise.all([whenShown(text), change()])
        await show('free', () => (document.cookie = 'plan=free; Path=/'))
        await show('pro', () => fetch('/set-cookie?line=plan%3Dpro'))
        await show('none', () => cookies.set('plan', 'trial', { maxAge: 2 }))
        return events
      })
      expect(events).toEqual(['free', 'pro', 'trial', 'removed'])
    })

    test('too large a write throws, a foreign domain returns false, and the old value stays', async () => {
      const tab = await openWith(['draft'])
      await tab.run((binding) => mount(binding, 'draft', { domain: 'example.test' }), binding)
      const result = await tab.run(async () => {
        probes[0].set('old')
        let code
        try {
          probes[0].set('é'.repeat(700))
        } catch (error) {
          code = error.code
        }
        probes[1].set('foreign')
        const stored = cookies.set('draft', 'foreign', { domain: 'example.test' })
        await new Promise(requestAnimationFrame)
        return { code, stored, shown: shown(), cookie: document.cookie }
      })
      expect(result).toEqual({
        code: 'too-large',
        stored: false,
        shown: ['old', 'old'],
        cookie: 'draft=old',
      })
    })

    test('nothing is left open after the last unmount, and nothing has warned', async () => {
      const tab = await openWith(['a', 'b'])
      const result = await tab.run(async () => {
        probes[0].set('1')
        await new Promise(requestAnimationFrame)
        const mounted = resources()
        for (const probe of probes) probe.unmount()
        return { mounted, unmounted: resources(), warnings }
      })
      expect(result).toEqual({
        mounted: { timers: 1, channels: 1, listeners: withStore === 'with' ? 4 : 3 },
        unmounted: { timers: 0, channels: 0, listeners: 0 },
        warnings: [],
      })
    })

    /** Firefox now and then declines to cache a page. If livejar kept it out, it would do so every time. */
    async function leaveInCache(triesLeft = 3) {
      const tab = await openWith(['theme'], { pollInterval: AN_HOUR })
      await tab.run(() => {
        refreshOnChange(['theme'], () => (window.refreshed = true))
        addEventListener('pagehide', ({ persisted }) => (sessionStorage.persisted = persisted))
      })
      await tab.goto(siteUrl('/away'))
      const persisted = () => tab.run(() => sessionStorage.persisted)
      await expect.poll(persisted).toBeTruthy()
      if ((await persisted()) === 'true' || triesLeft === 1) return tab
      return leaveInCache(triesLeft - 1)
    }

    test('a page comes back from the back/forward cache with the new value', async () => {
      const tab = await leaveInCache()
      // The refresh here posts on the channel that the first page had open.
      await tab.run(
        () =>
          new Promise(
            (resolve) => (refreshOnChange(['theme'], resolve), cookies.set('theme', 'dark')),
          ),
      )
      await tab.back()
      // A page that was loaded afresh would have no component.
      await expect.poll(() => tab.run(() => shown())).toEqual(['dark'])
      await expect.poll(() => tab.run(() => window.refreshed)).toBe(true)
    })
  })
})
