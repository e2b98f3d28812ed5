import { cookies, defineCookie, oneOf, themeCookie, themeScript } from 'livejar'
import { createServerJar } from 'livejar/server'
import { beforeEach, expect, test, vi } from 'vitest'
import { withCode } from './jarSuite.ts'

/** What `useTheme` does in both bindings. `mount(...args)` gives `read`, `set` and `unmount`. */
export function themeSuite({ mount, settle }) {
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
}
