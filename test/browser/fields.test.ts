// The same keys go into a field on a cookie, and into one on a plain ref or useState.
import { describe, expect, test } from 'vitest'
import { bundle } from '../bundle.ts'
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

function look() {
  const fields = [...document.querySelectorAll('input, select')]
  return fields.map(({ value, checked, selectionStart }) => [value, checked, selectionStart])
}

// The WebKit driver types only text, and only Chromium can play an IME.
describe.each(engines.filter((engine) => engine !== 'webkit'))('%s', (engine) => {
  const open = useBrowser(engine)
  const names = Object.keys(scenarios).filter((name) => engine === 'chromium' || !/IME/.test(name))

  describe.each(BOTH)('%s', (binding) => {
    test.each(names)('%s', async (name) => {
      const [field, steps, withoutDraft] = scenarios[name]
      const tab = await open()
      async function play(hook) {
        await tab.run(() => (cookies.clear(), document.body.replaceChildren()))
        await tab.run((...args) => mountField(...args), binding, field, hook)
        const seen = []
        for (const step of steps) seen.push(await step(tab.page).then(() => tab.run(look)))
        const [value, held] = await tab.run(() =>
          [current(), stored()].map((each) => JSON.stringify(each)),
        )
        return { seen, value, held, warnings: await tab.run(() => warnings) }
      }
      await tab.run((script) => void new Function(script)(), script)

      const plain = await play('plain')
      expect(plain.value).not.toBe(plain.held)
      for (const hook of [
        'useCookieDraft',
        ...(withoutDraft.includes(binding) ? ['useCookie'] : []),
      ]) {
        expect(await play(hook), hook).toEqual({ ...plain, held: plain.value, warnings: [] })
      }
    })
  })
})
