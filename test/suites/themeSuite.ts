import { cookies, createMemoryJar, defineCookie, oneOf, themeCookie, themeScript } from 'livejar'
import { createServerJar } from 'livejar/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { withCode } from './jarSuite.ts'
import { spyOnWrites } from '../helpers/page.ts'

/**
 * What `useTheme` does in both bindings. `mount(cookie, options, jar)` gives `read`, `set`, `forced` and
 * `unmount`. `hydrate(prepare)` renders a bare hook as a server would, calls `prepare`, and hydrates.
 */
export function themeSuite({ mount, hydrate, settle, warnings }) {
  const html = document.documentElement
  const system = Object.assign(new EventTarget(), { matches: false })
  const setSystem = (isDark) =>
    settle(() => Object.assign(system, { matches: isDark }).dispatchEvent(new Event('change')))
  beforeEach(() => void vi.stubGlobal('matchMedia', () => system))

  test('shows the choice or the system, and <html> follows after the component has gone', async () => {
    const probe = mount()
    const state = () => [...probe.read(), html.className, html.style.colorScheme]
    expect(state()).toEqual(['system', 'light', 'light', 'light'])
    await setSystem(true)
    expect(state()).toEqual(['system', 'dark', 'dark', 'dark'])
    await settle(() => probe.set('light'))
    expect(state()).toEqual(['light', 'light', 'light', 'light'])
    expect(createServerJar(document.cookie).get(themeCookie)).toBe('light')
    expect(() => probe.set('sepia')).toThrow(withCode('invalid-value'))

    probe.unmount()
    cookies.set(themeCookie, 'dark')
    html.removeAttribute('style')
    html.className = 'font'
    await expect.poll(() => [html.className, html.style.colorScheme]).toEqual(['font dark', 'dark'])
  })

  test('takes another definition and attribute, as the script does', async () => {
    const skin = defineCookie('skin', { codec: oneOf('dark', 'sepia'), default: 'dark' })
    const options = { attribute: 'data-skin' }
    const probe = mount(skin, options)
    // This one names no attribute, and so adds none.
    mount(skin)
    for (const [choice, scheme] of [
      ['sepia', ''],
      ['dark', 'dark'],
    ]) {
      await settle(() => probe.set(choice))
      const documentElement = document.createElement('html')
      new Function('document', themeScript(skin, options))({
        cookie: document.cookie,
        documentElement,
      })
      expect([documentElement.dataset.skin, documentElement.style.colorScheme]).toEqual([
        choice,
        scheme,
      ])
      expect([...probe.read(), html.dataset.skin]).toEqual([choice, choice, choice])
      expect(html.classList.contains('sepia')).toBe(false)
    }
  })

  const runScript = (...args) => new Function(themeScript(...args))()
  const shown = () => `${html.className} ${html.style.colorScheme}`
  afterEach(() => {
    document[Symbol.for('livejar.theme')]?.splice(0)
    document.head.replaceChildren()
    localStorage.clear()
    system.matches = false
    html.className = ''
  })

  test('each of 30 mounts shows the theme, though a test has cleared the class', async () => {
    for (let count = 0; count < 30; count++) {
      html.className = ''
      mount().unmount()
      expect(html.className).toBe('light')
      await null
    }
  })

  test("<html> shows the theme of a provider's jar", async () => {
    const probe = mount(undefined, undefined, createMemoryJar({ theme: 'dark' }))
    expect([...probe.read(), shown()]).toEqual(['dark', 'dark', 'dark dark'])
    await settle(() => probe.set('light'))
    expect([shown(), document.cookie]).toEqual(['light light', ''])
  })

  test("with no script, a bare hook leaves another hook's own cookie on <html>", async (context) => {
    context.onTestFinished(() => mount(themeCookie).unmount())
    const own = defineCookie('theme', { codec: oneOf('light', 'sepia'), default: 'light' })
    cookies.set(own, 'sepia')
    mount(own)
    await settle(mount)
    expect(html.className).toBe('sepia')
  })

  describe("the script's settings", () => {
    test.each([
      ['defaultTheme', [undefined, { defaultTheme: 'dark' }]],
      ["its cookie's default", [defineCookie('theme', { ...themeCookie, default: 'dark' })]],
    ])('a bare hook goes by %s, and another default gets a warning', (_, args) => {
      runScript(...args)
      expect(shown()).toBe('dark dark')
      expect([...mount().read(), shown(), warnings.take()]).toEqual([
        'dark',
        'dark',
        'dark dark',
        [],
      ])
      expect(mount(themeCookie).read()).toEqual(['system', 'light'])
      expect(warnings.take()).toEqual([expect.stringContaining('another default')])
    })

    const expires = new Date('2999-01-01')
    const paint = defineCookie('paint', {
      codec: oneOf('red', 'blue'),
      default: 'red',
      expires,
      sameSite: 'lax',
    })

    test('a bare hook writes its cookie, with the attributes, and shows it in its attribute', async () => {
      runScript(paint, { attribute: 'data-paint' })
      const [probe, lines] = [mount(), spyOnWrites()]
      await settle(() => probe.set('blue'))
      expect(lines()).toEqual([
        `paint=blue; Path=/; Expires=${expires.toUTCString()}; SameSite=lax`,
      ])
      expect([probe.read()[0], html.dataset.paint]).toEqual(['blue', 'blue'])
      expect(() => probe.set('dark')).toThrow(withCode('invalid-value'))
    })

    test('beside a plain script, a bare hook keeps to themeCookie', () => {
      runScript(paint, { attribute: 'data-paint' })
      const script = Object.assign(document.createElement('script'), {
        type: 'unrun',
        text: themeScript(),
      })
      document.head.append(script)
      expect(mount().read()[0]).toBe('system')
    })

    test("hydration shows what the server did, and then the script's cookie", async () => {
      const host = await hydrate(() => runScript(paint, { attribute: 'data-paint' }))
      await expect.poll(() => host.textContent).toBe('red red red,blue')
    })

    test('a default that is no choice is refused', () => {
      expect(() => themeScript(undefined, { defaultTheme: 'sepia' })).toThrow(/defaultTheme/)
    })
  })

  describe('storageKey', () => {
    const options = { storageKey: 'old' }
    const state = () => [shown(), document.cookie, localStorage.getItem('old')]

    test.each([
      ['moves a choice', 'dark', '', ['dark dark', 'theme=dark', null]],
      ['gives way to a cookie', 'dark', 'light', ['light light', 'theme=light', 'dark']],
      ['leaves what is no choice', '"></script>', '', ['light light', '', '"></script>']],
    ])('it %s', async (_, old, cookie, expected) => {
      localStorage.setItem('old', old)
      if (cookie) cookies.set('theme', cookie)
      runScript(undefined, options)
      expect(shown()).toBe(expected[0])
      await settle(mount)
      expect(state()).toEqual(expected)
    })

    test('a choice that the browser declines stays, and still shows', () => {
      localStorage.setItem('old', 'dark')
      vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
      expect([mount(undefined, options).read()[0], ...state()]).toEqual([
        'dark',
        'dark dark',
        '',
        'dark',
      ])
      warnings.take()
    })

    test('a storage that throws costs only the old choice, and without the option none is asked', () => {
      const getItem = vi
        .spyOn(Storage.prototype, 'getItem')
        .mockImplementation(() => JSON.parse('{'))
      runScript(undefined, { defaultTheme: 'dark' })
      mount()
      expect(getItem).not.toHaveBeenCalled()
      runScript(undefined, { ...options, defaultTheme: 'dark' })
      expect([mount().read()[0], shown()]).toEqual(['dark', 'dark dark'])
    })
  })

  describe('forcedTheme', () => {
    test('it shows in every hook while it is mounted, and leaves the cookie alone', async () => {
      const bare = mount()
      let forcing
      await settle(() => (forcing = mount(undefined, { forcedTheme: 'dark' })))
      await settle(() => bare.set('light'))
      for (const probe of [bare, forcing])
        expect([...probe.read(), probe.forced()]).toEqual(['light', 'dark', 'dark'])
      expect([shown(), document.cookie]).toEqual(['dark dark', 'theme=light'])
      await settle(forcing.unmount)
      expect([...bare.read(), bare.forced(), shown()]).toEqual([
        'light',
        'light',
        undefined,
        'light light',
      ])
    })

    test('one that no cookie has gets a warning', async () => {
      await settle(() => mount(undefined, { forcedTheme: 'ligth' }))
      expect(warnings.take()).toEqual([expect.stringMatching(/forcedTheme is "ligth"/)])
    })

    test("a script's lasts until its component has come and gone", async () => {
      runScript()
      runScript(undefined, { forcedTheme: 'dark' })
      expect([mount().read()[1], shown()]).toEqual(['dark', 'dark dark'])
      await settle(mount(undefined, { forcedTheme: 'dark' }).unmount)
      expect(shown()).toBe('light light')
    })

    test("a script's ends if the user leaves before that", async (context) => {
      context.onTestFinished(() => history.replaceState(null, '', '/'))
      runScript(undefined, { forcedTheme: 'dark' })
      const bare = mount()
      history.pushState(null, '', '/next')
      await settle(() => document.head.append(''))
      expect([bare.read()[1], shown()]).toEqual(['light', 'light light'])
    })

    test('a script takes the attribute, and takes off the class, of the one before it', () => {
      const tone = defineCookie('tone', { default: 'warm' })
      for (const attribute of ['class', 'data-tone']) {
        const page = { cookie: '', documentElement: document.createElement('html') }
        const scripts =
          themeScript(tone, { attribute }) + themeScript(undefined, { forcedTheme: 'dark' })
        new Function('document', scripts)(page)
        expect(page.documentElement.getAttribute(attribute)).toBe('dark')
      }
    })
  })
}
