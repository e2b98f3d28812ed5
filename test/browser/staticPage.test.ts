import { defineCookie, oneOf, reflectScript } from 'livejar'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { compile } from 'tailwindcss'
import { describe, expect, test } from 'vitest'
import { bundle } from '../bundle.ts'
import { listen } from '../listen.js'
import { engines, useBrowser } from './browser.ts'

const HOSTILE = '</script><script>hacked=1</script><!-- "\' é\u2028'
const theme = defineCookie('theme', { codec: oneOf('light', 'dark'), default: 'light' })
const hashOf = (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`

/** Serves a page whose policy allows just these scripts. `cookies` are set when it is asked for. */
async function serve(context, scripts, cookies, rest = '') {
  const server = await listen((_, response) => {
    response.setHeader('Set-Cookie', cookies)
    response.setHeader('Content-Type', 'text/html')
    response.setHeader('Content-Security-Policy', `script-src ${scripts.map(hashOf).join(' ')}`)
    const head = scripts.map((script) => `<script>${script}</script>`).join('')
    response.end(`<!doctype html><head>${head}<script>unlisted = 1</script></head><body>${rest}`)
  })
  context.onTestFinished(server.close)
  return `${server.url}/`
}

describe.each(engines)('%s', (engine) => {
  const open = useBrowser(engine)

  test('the attribute is there before the body, under a policy that allows the script by hash', async (context) => {
    const witness = 'seen = [document.documentElement.dataset.theme, document.body]'
    const tab = await open(await serve(context, [reflectScript(theme), witness], ['theme=dark']))
    expect(await tab.run(() => [seen, typeof unlisted])).toEqual([['dark', null], 'undefined'])
  })

  test('a hostile cookie or definition stays text', async (context) => {
    const scripts = [
      reflectScript('note'),
      reflectScript(defineCookie(HOSTILE, { codec: oneOf(HOSTILE), default: HOSTILE }), {
        attribute: 'data-odd',
      }),
    ]
    const tab = await open(await serve(context, scripts, [`note=${encodeURIComponent(HOSTILE)}`]))
    const state = () => [
      { ...document.documentElement.dataset },
      document.scripts.length,
      typeof hacked,
    ]
    expect(await tab.run(state)).toEqual([{ note: HOSTILE, odd: HOSTILE }, 3, 'undefined'])
  })

  if (engine === 'chromium') {
    test("the theme recipe drives Tailwind's dark variant, with system too", async (context) => {
      const variant = /```css\n(.*?)```/s.exec(readFileSync('docs/recipes.md', 'utf8'))[1]
      const css = (
        await compile(variant.replace("@import 'tailwindcss'", '@tailwind utilities'))
      ).build(['dark:hidden'])
      const { headScript } = await import('../../docs/.samples/recipes/theme.ts')
      const app = bundle(
        "import { theme } from './docs/.samples/recipes/theme.ts'; import { cookies } from 'livejar'; window.choose = (value) => cookies.set(theme, value)",
        { minify: true },
      )
      const body = `<style>${css}</style><p class="dark:hidden">`
      const { page } = await open(await serve(context, [headScript, app], [], body))
      const results = []
      for (const system of ['light', 'dark']) {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: system }])
        for (const choice of ['light', 'dark', 'system']) {
          const isDark = (choice) => (
            choose(choice),
            !document.querySelector('p').checkVisibility()
          )
          results.push(await page.evaluate(isDark, choice))
        }
      }
      expect(results).toEqual([false, true, false, false, true, true])
    })
  }
})
