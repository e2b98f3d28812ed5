// The manual's cart, with 300 cards, from the packed library.
import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { compileScript, parse } from 'vue/compiler-sfc'
import { usePacked } from '../apps/packed.ts'
import { watchLogs } from '../apps/visit.ts'
import { useBrowser } from '../browser/browser.ts'

const sample = (name) => readFileSync(`docs/.samples/recipes/${name}`, 'utf8')
const compile = (source) =>
  compileScript(parse(source).descriptor, { id: 'card', inlineTemplate: true }).content

const open = useBrowser()
const serve = usePacked(() => ({
  'cart.ts': sample('cart.ts'),
  'ReactCard.tsx': sample('ProductCard.tsx'),
  'VueCard.ts': compile(sample('ProductCard.vue')),
}))

const common = `window.rendered = []
  const products = Array.from({ length: 300 }, (_, at) => ({ key: at, id: 'p' + at, title: 'Product ' + at }))`

const apps = {
  React: `import { createElement as h } from 'react'
    import { createRoot } from 'react-dom/client'
    import { CartBadge, ProductCard } from './ReactCard.tsx'
    const Card = (props) => (rendered.push(props.id), ProductCard(props))
    createRoot(document.getElementById('root')).render([h(CartBadge, { key: 'badge' }), ...products.map((each) => h(Card, each))])`,
  Vue: `import { useCookieValue } from 'livejar/vue'
    import { createApp, h } from 'vue'
    import { cart, countOf } from './cart.ts'
    import ProductCard from './VueCard.ts'
    const Card = { ...ProductCard, updated() { rendered.push(this.id) } }
    const Badge = { setup() {
      const count = useCookieValue(cart, countOf)
      return () => h('output', count.value + ' in your cart')
    } }
    createApp(() => [h(Badge), ...products.map((each) => h(Card, each))]).mount('#root')`,
}

const card = (index, part) => `article:nth-of-type(${index + 1}) ${part}`
const [ADD, REMOVE] = ['button:first-of-type', 'button:last-of-type']
const textIn = (page, selector) =>
  page.evaluate((each) => document.querySelector(each)?.textContent, selector)
const expectText = (page, selector, text) => expect.poll(() => textIn(page, selector)).toBe(text)

describe.each(Object.entries(apps))('%s', (_, source) => {
  async function openTabs(context, count) {
    const url = await serve(context, `${common}\n${source}`)
    const pages = []
    while (pages.length < count) {
      const { page } = await open(url)
      watchLogs(context, page)
      await expectText(page, 'output', '0 in your cart')
      pages.push(page)
    }
    return pages
  }

  test('a click renders one card in each tab', async (context) => {
    const pages = await openTabs(context, 2)
    for (const page of pages) await page.evaluate(() => void (rendered = []))
    await pages[1].click(card(7, ADD))
    for (const page of pages) {
      await expectText(page, 'output', '1 in your cart')
      await expectText(page, card(7, 'p'), 'In your cart: 1')
      expect(await page.evaluate(() => [...new Set(rendered)])).toEqual(['p7'])
    }
  })

  test('all of 80 clicks that two tabs race are kept', async (context) => {
    const pages = await openTabs(context, 2)
    // Each tab clicks when it hears the other's click, so neither can finish before the other starts.
    function race(selectors) {
      const channel = new BroadcastChannel('race')
      let clicks = 0
      window.click = channel.onmessage = () => {
        if (clicks === 40) return
        channel.postMessage(0)
        document.querySelector(selectors[clicks++ % 2]).click()
      }
    }
    for (const page of pages) await page.evaluate(race, [card(0, ADD), card(1, ADD)])
    await pages[0].evaluate(() => click())
    for (const page of pages) await expectText(page, 'output', '80 in your cart')
    await pages[1].reload()
    for (const index of [0, 1]) await expectText(pages[1], card(index, 'p'), 'In your cart: 40')
  })

  test('a full cart says so, loses nothing, and takes more once a line is removed', async (context) => {
    const [page] = await openTabs(context, 1)
    await page.$$eval(`article ${ADD}`, (buttons) =>
      buttons.slice(0, 120).forEach((each) => each.click()),
    )
    await expectText(page, card(119, '[role=alert]'), 'Your cart is full. Remove something first.')
    const stored = await page.evaluate(() =>
      JSON.parse(decodeURIComponent(document.cookie.slice(5))),
    )
    const refused = await page.$$eval('[role=alert]', (alerts) => alerts.length)
    expect([stored.length + refused, Math.round(stored.length / 10) * 10]).toEqual([120, 110])
    await expectText(page, 'output', `${stored.length} in your cart`)
    for (const index of [10, 11]) await page.click(card(index, REMOVE))
    await page.click(card(119, ADD))
    await expectText(page, card(119, 'p'), 'In your cart: 1')
    await expectText(page, card(119, '[role=alert]'), undefined)
  })
})
