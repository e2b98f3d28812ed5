import { defineCookie, oneOf, reflectScript, themeScript } from 'livejar'
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { compile } from 'tailwindcss'
import { describe, expect, test } from 'vitest'
import { skin } from '../../docs/.samples/themes/skin.ts'
import { bundle } from '../helpers/bundle.ts'
import { listen } from '../helpers/listen.js'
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

describe('in a frame of another site', () => {
  const open = useBrowser()

  test.for([
    ["the manual's cookie works", skin, 'dark'],
    ['themeCookie is declined', undefined, 'light'],
  ])('%s', async ([, cookie, expected], context) => {
    const app = bundle(
      `import { useTheme } from 'livejar/vue'
      useTheme().theme.value = 'dark'
      parent.postMessage(document.documentElement.className, '*')`,
      { minify: true },
    )
    const server = await listen(({ url }, response) =>
      response
        .setHeader('Content-Type', 'text/html')
        .end(
          url === '/frame'
            ? `<script>${themeScript(cookie)}</script><script>${app}</script>`
            : `<script>onmessage = ({ data }) => (window.shown = data)</script><iframe src="http://localhost:${server.port}/frame"></iframe>`,
        ),
    )
    context.onTestFinished(server.close)
    const tab = await open(`http://127.0.0.1:${server.port}/`)
    await expect.poll(() => tab.run(() => window.shown)).toBe(expected)
  })
})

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

  test("useTheme drives Tailwind's dark variant and the resolved theme, and follows the system", async (context) => {
    const variant = /```css\n(.*?)```/s.exec(readFileSync('docs/themes.md', 'utf8'))[1]
    const css = (
      await compile(variant.replace("@import 'tailwindcss'", '@tailwind utilities'))
    ).build(['dark:hidden'])
    const app = bundle(
      `import { useTheme } from 'livejar/react'
      import { createElement } from 'react'
      import { createRoot } from 'react-dom/client'
      function Theme() {
        const { resolvedTheme, setTheme } = useTheme()
        window.choose = (value) => void setTheme(value)
        return resolvedTheme
      }
      createRoot(document.querySelector('p')).render(createElement(Theme))`,
      { minify: true },
    )
    const page = `<!doctype html><script>${themeScript()};first = document.documentElement.className</script>
      <style>${css}</style><p class="dark:hidden"></p><script>${app}</script>`
    // Inside a frame, the system setting is the color-scheme of the frame's element.
    const server = await listen(({ url }, response) =>
      response
        .setHeader('Content-Type', 'text/html')
        .end(url === '/page' ? page : '<!doctype html><iframe src="/page"></iframe>'),
    )
    context.onTestFinished(server.close)
    const tab = await open(`${server.url}/`)
    const setSystem = (value) =>
      engine === 'chromium'
        ? tab.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }])
        : tab.run(
            (value) => void (document.querySelector('iframe').style.colorScheme = value),
            value,
          )
    const shown = () => {
      const text = frames[0].document.querySelector('p')
      return [
        frames[0].getComputedStyle(text).display === 'none' ? 'dark' : 'light',
        text.textContent,
      ]
    }
    // WebKit has no way to emulate the setting.
    for (const system of engine === 'webkit' ? ['light'] : ['light', 'dark', 'light', 'dark']) {
      await setSystem(system)
      await expect.poll(() => tab.run(shown)).toEqual([system, system])
      for (const choice of ['light', 'dark', 'system']) {
        await tab.run((choice) => frames[0].choose(choice), choice)
        await expect
          .poll(() => tab.run(shown))
          .toEqual(Array(2).fill(choice === 'system' ? system : choice))
      }
    }
    await tab.run(
      () =>
        new Promise((resolve) => {
          document.querySelector('iframe').onload = () => resolve()
          frames[0].location.reload()
        }),
    )
    expect(await tab.run(() => frames[0].first)).toBe(engine === 'webkit' ? 'light' : 'dark')
  })

  test('whatever localStorage holds stays text, and so does a forced theme', async (context) => {
    const scripts = [
      `localStorage.setItem(...${JSON.stringify([HOSTILE, HOSTILE].map(encodeURIComponent))}.map(decodeURIComponent))`,
      themeScript(defineCookie('note'), { attribute: 'data-note', storageKey: HOSTILE }),
      'stored = document.documentElement.dataset.note',
      themeScript(undefined, { forcedTheme: `${HOSTILE}!` }),
    ]
    const tab = await open(await serve(context, scripts, []))
    const state = () => [stored, document.documentElement.dataset.note, typeof hacked]
    expect(await tab.run(state)).toEqual([HOSTILE, `${HOSTILE}!`, 'undefined'])
  })

  test('under a policy that forbids inline styles, no switch starts a transition', async (context) => {
    const files = {
      '/': '<!doctype html><script src="/theme.js"></script><link rel="stylesheet" href="/style.css"><p>Text</p><script src="/app.js"></script>',
      '/theme.js': themeScript(undefined, { disableTransitionOnChange: true }),
      '/style.css':
        'p, p::after { transition: color 9s !important; content: "" } .dark p { color: red }',
      '/app.js': bundle(
        `import { useTheme } from 'livejar/vue'
        window.theme = useTheme().theme
        window.started = []
        for (const type of ['transitionrun', 'securitypolicyviolation']) addEventListener(type, () => started.push(type))
        window.paint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))`,
        { minify: true },
      ),
    }
    const server = await listen(({ url }, response) => {
      const type = { js: 'javascript', css: 'css' }[url.split('.')[1]] ?? 'html'
      response.writeHead(200, {
        'Content-Type': `text/${type}`,
        'Content-Security-Policy': "default-src 'self'",
      })
      response.end(files[url])
    })
    context.onTestFinished(server.close)
    const [other, tab] = [await open(`${server.url}/`), await open(`${server.url}/`)]
    const state = async () => {
      await paint()
      await paint()
      return [
        getComputedStyle(document.querySelector('p')).color,
        started,
        document.adoptedStyleSheets.length,
      ]
    }
    const expectColor = (color) => expect.poll(() => tab.run(state)).toEqual([color, [], 0])
    await expectColor('rgb(0, 0, 0)')
    await tab.run(() => void (theme.value = 'dark'))
    await expectColor('rgb(255, 0, 0)')
    await other.run(() => void (theme.value = 'system'))
    await tab.show()
    await expectColor('rgb(0, 0, 0)')
    if (engine !== 'chromium') return
    await tab.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }])
    await expectColor('rgb(255, 0, 0)')
  })

  test.each(['class', 'data-theme'])(
    'reflect puts its %s back before the next paint',
    async (attribute) => {
      const tab = await open()
      const atPaints = await tab.run(async (attribute) => {
        cookies.set('theme', 'dark')
        reflect(livejar.defineCookie('theme', { codec: livejar.oneOf('light', 'dark') }), {
          attribute,
        })
        const html = () => document.documentElement
        const changes = [
          () => html().removeAttribute(attribute),
          () => html().setAttribute(attribute, 'light'),
          () => html().replaceWith(document.createElement('html')),
          () => html().setAttribute(attribute, 'serif'),
        ]
        const seen = []
        for (const change of changes) {
          requestAnimationFrame(change)
          await new Promise((resolve) =>
            requestAnimationFrame(() => resolve(seen.push(html().getAttribute(attribute)))),
          )
        }
        return seen
      }, attribute)
      expect(atPaints).toEqual([
        'dark',
        'dark',
        'dark',
        attribute === 'class' ? 'serif dark' : 'dark',
      ])
    },
  )
})
