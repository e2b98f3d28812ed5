// The recipe in docs/themes.md, in real apps.
import { describe, expect, test } from 'vitest'
import { nuxtApps } from '../apps/apps.ts'
import { useApp } from '../apps/build.ts'
import { withScript } from '../apps/withScript.ts'
import { engines, useBrowser } from '../browser/browser.ts'

/** Runs first in a page. It notes the classes of <html> ahead of each paint that shows content. */
function watchPaints() {
  window.painted = []
  const isDark = () => document.documentElement.classList.contains('dark')
  const html = document.documentElement
  new MutationObserver(() => document.body || (window.darkBeforeBody = isDark())).observe(html, {
    attributes: true,
  })
  function onFrame() {
    if (document.querySelector('main')) painted.push(isDark())
    requestAnimationFrame(onFrame)
  }
  onFrame()
}

async function openDark(context, app, open, path) {
  const { url } = await withScript(context, app, watchPaints)
  const tab = await open(url + path)
  await tab.run(() => void (document.cookie = 'theme=dark; Path=/'))
  await tab.goto(`${url}${path}?again`)
  return tab
}

/** Waits for a condition and some more paints, all of which must have been dark. */
async function expectAlwaysDark(tab, condition) {
  await expect.poll(() => tab.run(condition)).toBe(true)
  const count = await tab.run(() => painted.length)
  await expect.poll(() => tab.run(() => painted.length)).toBeGreaterThan(count + 5)
  expect(await tab.run(() => [...new Set(painted)])).toEqual([true])
}

describe('Next.js', () => {
  const app = useApp('Next.js with the theme recipe')

  describe.each(engines)('in %s', (engine) => {
    const open = useBrowser(engine)

    test.for([
      ['a locale switch', 'locale', () => document.documentElement.lang === 'fr'],
      ['notFound()', 'missing', () => document.querySelector('main')?.textContent === 'Not found'],
      ['a new className', 'font', () => document.documentElement.classList.contains('serif')],
    ])(
      'the theme is right at the first paint, and after %s',
      async ([, id, hasChanged], context) => {
        const tab = await openDark(context, app, open, '/en')
        await expectAlwaysDark(tab, () => !!window.isHydrated && darkBeforeBody)
        await tab.run((id) => document.getElementById(id).click(), id)
        await expectAlwaysDark(tab, hasChanged)
      },
    )

    test('the content of a page that begins with notFound() is right', async (context) => {
      const tab = await openDark(context, app, open, '/en/missing')
      await expectAlwaysDark(tab, () => !!window.isHydrated)
    })
  })
})

describe.each(Object.keys(nuxtApps))('%s', (name) => {
  const app = useApp(name)

  describe.each(engines)('in %s', (engine) => {
    const open = useBrowser(engine)

    test.for(['/', '/static', '/extras/spa'])(
      'the theme of %s is right from the first paint',
      async (path, context) => {
        const tab = await openDark(context, app, open, path)
        await expectAlwaysDark(
          tab,
          () => window.useNuxtApp?.().isHydrating === false && darkBeforeBody,
        )
        await tab.run(() => void (document.cookie = 'theme=light; Path=/'))
        await expect.poll(() => tab.run(() => document.documentElement.className)).toBe('light')
      },
    )
  })
})
