// The recipes of docs/recipes.md, each on a static page in a development build.
import { build } from 'vite'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen } from '../helpers/listen.js'
import { useBrowser } from './browser.ts'
import { render } from './recipeApps.ts'

const open = useBrowser()
let server

const SPY = `logged = []; shown = []
  console.warn = console.error = (...parts) => logged.push(parts.join())
  onerror = (message) => logged.push(message)
  new MutationObserver(() => shown.push(document.getElementById('root')?.innerText))
    .observe(document, { subtree: true, childList: true, characterData: true })`

beforeAll(async () => {
  const [{ output }] = await build({
    configFile: 'vite.config.ts',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: '../test/browser/recipeApps.ts', name: 'apps', formats: ['iife'] },
    },
  })
  server = await listen(async ({ url }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost')
    const [, binding, name] = pathname.split('/')
    if (pathname === '/apps.js') return response.end(output[0].code)
    if (pathname === '/analytics.js')
      return response.end("document.cookie = '_ga=1'; tracked = true")
    response.setHeader('Content-Type', 'text/html; charset=utf-8')
    if (!name) return response.end('<!doctype html><link rel="icon" href="data:,">')
    const args = [binding, name, Object.fromEntries(searchParams)]
    response.end(`<!doctype html><script>${SPY}</script><div id="root">${await render(...args)}</div>
      <script src="/apps.js"></script><script>apps.hydrate(...${JSON.stringify(args)})</script>`)
  })
})
afterAll(() => server.close())

const visit = (path) => open(server.url + path)
const plant = async (line) => (await visit('/')).run((line) => void (document.cookie = line), line)
// A page that is reloading cannot answer.
const poll = (tab, look) => expect.poll(() => tab.run(look).catch(() => {}))
const text = () => document.getElementById('root').innerText
const isHydrated = () => {
  const root = document.getElementById('root')
  return (
    '__vue_app__' in root ||
    Object.keys(root.firstElementChild).some((key) => key.startsWith('__react'))
  )
}
const expectSilence = async (tab) => expect(await tab.run(() => logged)).toEqual([])

describe.each(['react', 'vue'])('%s', (binding) => {
  test('a form stores each valid value, says when it has not, and follows another tab', async () => {
    const [other, tab] = [
      await visit(`/${binding}/PrefsForm`),
      await visit(`/${binding}/PrefsForm`),
    ]
    const state = () => [
      ...[...document.querySelectorAll('input')].map((field) =>
        [
          field.labels[0].innerText,
          field.value,
          field.ariaInvalid,
          document.getElementById(field.getAttribute('aria-describedby')).innerText,
        ].join(),
      ),
      !!document.querySelector('[role=alert]'),
      decodeURIComponent(document.cookie),
    ]
    const press = async (...keys) => {
      for (const key of keys) await tab.page.keyboard.press(key)
    }
    await poll(tab, isHydrated).toBe(true)
    await tab.page.click('label')
    await press('End', 'Backspace', 'Backspace')
    await poll(tab, state).toEqual(['Size,,true,Enter a number', 'Name,Guest,false,', true, ''])
    await press('5', 'Tab', 'Backspace')
    await poll(tab, state).toEqual([
      'Size,5,true,Use 10 or more',
      'Name,,true,Enter a name',
      true,
      '',
    ])
    await press('A')
    await tab.page.click('label')
    await press('End', '0')
    for (const each of [tab, other]) {
      await poll(each, state).toEqual([
        'Size,50,false,',
        'Name,A,false,',
        false,
        'prefs={"size":50,"name":"A"}',
      ])
      await expectSilence(each)
    }
  })

  test('consent gates a script in every tab, never flashes, and only a withdrawal reloads', async () => {
    const [other, tab] = [await visit(`/${binding}/Consent`), await visit(`/${binding}/Consent`)]
    const state = () => [
      !!document.querySelector('aside'),
      !!window.tracked,
      /_ga/.test(document.cookie),
    ]
    await poll(tab, state).toEqual([true, false, false])
    await tab.page.click('::-p-text(Accept all)')
    for (const each of [tab, other]) await poll(each, state).toEqual([false, true, true])

    const later = await visit(`/${binding}/Consent`)
    const tabs = [later, tab, other]
    await poll(later, state).toEqual([false, true, true])
    expect(await later.run(() => shown.join())).not.toContain('Refuse')
    for (const each of tabs) await each.run(() => (window.isFirstLoad = true))
    async function choose(shown, choice) {
      await later.page.click('::-p-text(Cookie settings)')
      await poll(later, text).toContain(shown)
      await later.page.click(`button::-p-text(${choice})`)
    }
    await choose('Analytics: on. Ads: on.', 'Close')
    await choose('Analytics: on. Ads: on.', 'Analytics only')
    await choose('Analytics: on. Ads: off.', 'Close')
    for (const each of tabs) await poll(each, state).toEqual([false, true, true])

    // As when the answer expires.
    await later.run(() => void (document.cookie = 'consent=; Path=/; Max-Age=0'))
    for (const each of tabs) await poll(each, state).toEqual([true, true, true])
    for (const each of tabs)
      expect(await each.run(() => [window.isFirstLoad, logged])).toEqual([true, []])
    await later.page.click('::-p-text(Refuse)')
    for (const each of tabs) await poll(each, state).toEqual([false, false, false])
  })

  test('a form says when what was pasted is too long', async () => {
    const tab = await visit(`/${binding}/PrefsForm`)
    await poll(tab, isHydrated).toBe(true)
    await tab.page.focus('#name')
    await tab.page.keyboard.sendCharacter('x'.repeat(5000))
    await poll(tab, () => document.querySelector('[role=alert]').innerText).toMatch(/too long/)
  })

  test('consent can be given and changed with the keyboard alone, and junk is no answer', async () => {
    await plant('consent={"analytics":"yes"}')
    const tab = await visit(`/${binding}/Consent`)
    const state = () => [document.activeElement.innerText, !!document.querySelector('aside')]
    await poll(tab, text).toContain('Refuse')
    for (const [keys, focused, isShown] of [
      ['Tab Tab Tab Tab', 'Refuse', true],
      ['Enter', 'Cookie settings', false],
      ['Enter', 'Cookie settings', true],
      ['Tab Tab Space', 'Cookie settings', false],
      ['Space', 'Cookie settings', true],
      ['Tab Tab Tab Tab', 'Close', true],
      ['Enter', 'Cookie settings', false],
    ]) {
      for (const key of keys.split(' ')) await tab.page.keyboard.press(key)
      await poll(tab, state).toEqual([focused, isShown])
    }
    const stored = await tab.run(() => decodeURIComponent(document.cookie))
    expect(stored).toContain('consent={"analytics":true,"ads":false}')
    expect(await tab.run(() => logged)).toEqual([expect.stringContaining('its codec rejects')])
  })

  test('a guard lets a signed-in user stay, and sends them away once the cookie goes', async () => {
    await plant('signed_in=1')
    const tab = await visit(`/${binding}/Guard`)
    await poll(tab, text).toBe('Your account')
    await expectSilence(tab)
    await plant('signed_in=; Max-Age=0')
    await tab.show()
    await poll(tab, () => location.pathname).toBe('/sign-in')
    await poll(await visit(`/${binding}/Guard`), () => location.pathname).toBe('/sign-in')
  })
})

test('a form that saves on submit stores nothing before, and keeps its values on a static page', async () => {
  await plant('prefs={"size":30,"name":"A"}')
  const [other, tab] = [await visit('/react/NameForm'), await visit('/react/NameForm')]
  const state = () => [
    document.querySelector('input').value,
    document.querySelector('[role=alert]')?.innerText ?? '',
    decodeURIComponent(document.cookie),
  ]
  const stored = (name) => `prefs={"size":30,"name":"${name}"}`
  await poll(tab, state).toEqual(['A', '', stored('A')])
  await tab.page.click('input')
  for (const key of ['End', 'Backspace', 'Enter']) await tab.page.keyboard.press(key)
  await poll(tab, state).toEqual(['', 'Enter a name', stored('A')])
  await tab.type('Ada')
  await poll(tab, state).toEqual(['Ada', '', stored('A')])
  await tab.page.click('button')
  await poll(other, state).toEqual(['Ada', '', stored('Ada')])
  await tab.page.reload()
  await poll(tab, state).toEqual(['Ada', '', stored('Ada')])
  for (const each of [tab, other]) await expectSilence(each)
})

test('tabs that open together show one id, and never another', async () => {
  await visit('/')
  const tabs = await Promise.all([1, 2, 3].map(() => visit('/react/VisitorId')))
  const later = await visit('/react/VisitorId')
  for (const tab of [...tabs, later]) await poll(tab, text).toHaveLength(36)
  const ids = await Promise.all([...tabs, later].map((tab) => tab.run(() => shown.filter(Boolean))))
  expect([...new Set(ids.flat())]).toEqual([await later.run(() => document.cookie.slice(8))])
  await expectSilence(later)
})

test('an effect on the input of each tab writes once', async () => {
  const one = await visit('/react/RememberLang?pageLang=de')
  await poll(one, text).toBe('de')
  const other = await visit('/react/RememberLang?pageLang=fr')
  for (const tab of [one, other]) await poll(tab, text).toBe('fr')
  expect(await one.run(() => [...new Set(shown.slice(shown.indexOf('fr')))])).toEqual(['fr'])
})

test('through a Vue ref, "remember me" and a deadline outlast a change', async () => {
  const tab = await visit('/vue/PrefsForm')
  const daysLeft = async (name) => {
    const { expires, session } = (await tab.page.browserContext().cookies()).find(
      (each) => each.name === name,
    )
    return session ? 'session' : Math.round((expires - Date.now() / 1000) / 86_400)
  }
  await tab.run(() => {
    Object.assign(window, apps.useRefs())
    auth.value = { name: 'A', remember: true }
    auth.value.name = 'B'
    trial.value = { uses: 0, until: Date.now() + 7 * 864e5 }
    trial.value.uses++
  })
  expect([await daysLeft('auth'), await daysLeft('trial')]).toEqual([30, 7])
  await tab.run(() => void (auth.value.remember = false))
  expect(await daysLeft('auth')).toBe('session')
  await expectSilence(tab)
})
