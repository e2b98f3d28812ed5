// The same keys go into a field on a cookie, and into one on a plain ref or useState.
import { describe, expect, test } from 'vitest'
import { bundle } from '../helpers/bundle.ts'
import { engines, useBrowser } from './browser.ts'

const script = bundle(
  "import { mountField } from './test/browser/fields.ts'; window.mountField = mountField",
  {
    alias: { vue: 'vue/dist/vue.esm-bundler.js' },
    minify: true,
    define: {
      'process.env.NODE_ENV': '"development"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  },
)

const keys = (text) =>
  text.split(' ').map((key) => (page) => page.keyboard.press(key.replace('Space', ' ')))
const compose = (text) => async (page) =>
  (await page.createCDPSession()).send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  })
const commit = (text) => (page) => page.keyboard.sendCharacter(text)
const drag = [(page) => page.mouse.move(40, 18), (page) => page.mouse.down()].concat(
  [60, 90, 70].map((x) => (page) => page.mouse.move(x, 18)),
  (page) => page.mouse.up(),
)

// Each has a field, the steps, and the bindings in which plain useCookie must keep up too.
const BOTH = ['react', 'vue']
const scenarios = {
  'text, with the caret in the middle': [
    'text',
    keys('Home ArrowRight b ; Space % Backspace'),
    BOTH,
  ],
  'text through an IME': [
    'text',
    [
      ...keys('Home ArrowRight'),
      compose('n'),
      compose('に'),
      compose('にほ'),
      commit('日本'),
      ...keys('x'),
    ],
    BOTH,
  ],
  'a number that is cleared': ['number', keys('End Backspace Backspace 5 0'), ['vue']],
  'a sign and a decimal point': [
    'number',
    keys('End Backspace Backspace - 0 . 0 5 0 Home Delete'),
    ['vue'],
  ],
  'a number with no default': ['number with no default', keys('7 Backspace - 1 . 5'), ['vue']],
  'a checkbox': ['checkbox', keys('Space Space Space'), BOTH],
  'radio buttons': ['radio', keys('ArrowDown ArrowDown ArrowUp'), BOTH],
  'a select': ['select', keys('ArrowDown ArrowDown ArrowUp'), BOTH],
  'a range': ['range', [...keys('ArrowRight Home End'), ...drag], BOTH],
  'nested fields under a schema': [
    'nested',
    keys('End Backspace Backspace 5 Tab x @ y . i o').concat(
      (page) => page.focus('input'),
      keys('End 0'),
    ),
    [],
  ],
}

// In Vue, with a codec that changes the text. Each has the keys, and the text that is stored in the end.
const decimal = ['End Backspace 1 . 0 5 Backspace 7 0', '1.07']
const words = ['End Space y Backspace z Home a End Space', 'ax z']
const unfinished = {
  'text that is read as a number': decimal,
  'nested text that is read as a number': decimal,
  'text that is trimmed': words,
  'nested text that is trimmed': words,
}

function look() {
  const fields = [...document.querySelectorAll('input, select, textarea')]
  return fields.map(({ value, checked, selectionStart }) => [value, checked, selectionStart])
}

// The WebKit driver types only text, and only Chromium can play an IME.
describe.each(engines.filter((engine) => engine !== 'webkit'))('%s', (engine) => {
  const open = useBrowser(engine)
  const names = Object.keys(scenarios).filter((name) => engine === 'chromium' || !/IME/.test(name))

  async function openPlayer() {
    const tab = await open()
    await tab.run((script) => void new Function(script)(), script)
    async function play(binding, field, hook, steps) {
      await tab.run(() => (cookies.clear(), document.body.replaceChildren()))
      await tab.run((...args) => mountField(...args), binding, field, hook)
      const seen = []
      for (const step of steps) seen.push(await step(tab.page).then(() => tab.run(look)))
      const [value, held] = await tab.run(() =>
        [current(), stored()].map((each) => JSON.stringify(each)),
      )
      return { seen, value, held, warnings: await tab.run(() => warnings) }
    }
    return { tab, play }
  }

  test.each(Object.keys(unfinished))('%s is left alone until it loses the focus', async (field) => {
    const [pressed, wanted] = unfinished[field]
    const { tab, play } = await openPlayer()
    const plain = await play('vue', field, 'plain', keys(pressed))
    const { seen, value, held } = await play('vue', field, 'useCookie', keys(pressed))
    expect(seen).toEqual(plain.seen)
    expect(value).toBe(held)
    expect(held.replace(/^\{"\w+":|["}]/g, '')).toBe(wanted)
    await tab.page.mouse.click(600, 400)
    await expect.poll(async () => (await tab.run(look))[0][0]).toBe(wanted)
  })

  test('Enter submits the stored text of a field that was left alone', async () => {
    const { tab, play } = await openPlayer()
    await tab.run(() =>
      addEventListener('submit', (event) => {
        event.preventDefault()
        window.sent = new FormData(event.target).get('pin')
      }),
    )
    await play('vue', 'digits in a form that checks them', 'useCookie', keys('1 2 Space Enter'))
    await expect.poll(() => tab.run(() => window.sent)).toBe('12')
  })

  describe.each(BOTH)('%s', (binding) => {
    test.each(names)('%s', async (name) => {
      const [field, steps, withoutDraft] = scenarios[name]
      const { play } = await openPlayer()
      const plain = await play(binding, field, 'plain', steps)
      expect(plain.value).not.toBe(plain.held)
      for (const hook of [
        'useCookieDraft',
        ...(withoutDraft.includes(binding) ? ['useCookie'] : []),
      ]) {
        expect(await play(binding, field, hook, steps), hook).toEqual({
          ...plain,
          held: plain.value,
          warnings: [],
        })
      }
    })
  })
})
