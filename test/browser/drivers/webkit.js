import { setTimeout as pause } from 'node:timers/promises'
import { startServer } from '../process.js'
import { findProgram } from './find.js'

const MINI_BROWSERS = ['x86_64', 'aarch64'].flatMap((machine) =>
  ['4.1', '4.0'].map((api) => `/usr/lib/${machine}-linux-gnu/webkit2gtk-${api}/MiniBrowser`),
)

/** WebKitGTK as a driver, over W3C WebDriver. Each `reset` starts a new, empty browser. */
export async function launchWebKit() {
  const binary = process.env.WEBKIT || findProgram(...MINI_BROWSERS)
  if (!binary) throw new Error('No WebKit found. Install webkit2gtk-driver and xvfb.')
  const server = await startServer((port) => ({
    command: ['xvfb-run', '-a', 'WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`],
    // Xvfb has no GPU.
    env: { WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' },
  }))
  let session
  let current

  async function send(path, body, method = 'POST') {
    const response = await fetch(`${server.url}session${session ? `/${session}` : ''}${path}`, {
      method,
      body: body && JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit ${path}: ${value.error}: ${value.message}`)
    return value
  }

  // A new window is visible. A new tab stays hidden until the one in front of it closes.
  async function newWindow(behind) {
    if (session) return (await send('/window/new', { type: behind ? 'tab' : 'window' })).handle
    const alwaysMatch = {
      acceptInsecureCerts: true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    }
    session = (await send('', { capabilities: { alwaysMatch } })).sessionId
    return send('/window', undefined, 'GET')
  }

  async function newTab({ behind } = {}) {
    const handle = await newWindow(behind)
    // WebDriver talks to one window at a time.
    async function show() {
      if (current !== handle) await send('/window', { handle })
      current = handle
    }
    const here = async (...command) => (await show(), send(...command))
    const run = (action, ...args) =>
      here('/execute/sync', { script: `return (${action})(...arguments)`, args })

    // WebKit can answer a navigation before that page has loaded, so the page itself is asked.
    async function loaded(url) {
      const isAt = (url) =>
        globalThis.document.readyState === 'complete' && globalThis.location.href === url
      const deadline = Date.now() + 30_000
      while (!(await run(isAt, url))) {
        if (Date.now() > deadline) throw new Error(`WebKit did not load ${url}.`)
        await pause(10)
      }
    }
    await loaded('about:blank')

    return {
      show,
      run,
      back: () => here('/back', {}),
      goto: (url) => here('/url', { url }).then(() => loaded(url)),
      type(text) {
        const keys = [...text].flatMap((value) =>
          ['keyDown', 'keyUp'].map((type) => ({ type, value })),
        )
        return here('/actions', { actions: [{ type: 'key', id: 'keyboard', actions: keys }] })
      },
      close: () => here('/window', undefined, 'DELETE'),
    }
  }

  async function reset() {
    if (session) await send('', undefined, 'DELETE')
    session = current = undefined
  }

  return { newTab, reset, close: () => reset().finally(server.stop) }
}
