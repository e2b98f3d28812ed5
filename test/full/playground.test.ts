import { expect, test } from 'vitest'
import { useBrowser } from '../browser/browser.ts'
import { useDevServer } from '../browser/devServer.ts'

const url = useDevServer()
const open = useBrowser()

async function openPlayground() {
  const { page } = await open(url())
  await page.waitForSelector('#react input')
  await page.waitForSelector('#table input')
  return page
}

const all = (page, selector, property = 'textContent') =>
  page.$$eval(selector, (nodes, property) => nodes.map((node) => node[property]), property)

async function press(page, selector) {
  await page.focus(selector)
  await page.keyboard.press('Enter')
}

test('both panels and a second tab share the theme, note and counter', async () => {
  const page = await openPlayground()
  const opened = page
    .browserContext()
    .waitForTarget((target) => target.url() === url() && target !== page.target())
  await press(page, 'header a')
  const second = await (await opened).page()
  await second.waitForSelector('#react input')

  await page.bringToFront()
  await press(page, '#vue button ::-p-text(dark)')
  await page.type('#react input', '<b>hi</b>')
  for (const panel of ['react', 'vue']) await press(page, `#${panel} output + button`)

  for (const tab of [page, second]) {
    await expect.poll(() => all(tab, 'output')).toEqual(['2', '2'])
    expect(await all(tab, '.field input:not([type])', 'value')).toEqual(['<b>hi</b>', '<b>hi</b>'])
    expect(await all(tab, '[aria-pressed=true]', 'innerText')).toEqual(['dark', 'dark'])
    expect(await tab.$eval('html', (html) => getComputedStyle(html).colorScheme)).toBe('dark')
    expect(await all(tab, '#log ins')).toContain('“<b>hi</b>”')
  }
})

test('the theme is on the page without its modules', async () => {
  const page = await openPlayground()
  await press(page, '#vue button ::-p-text(dark)')
  const theme = await page.evaluate(async () => {
    const html = await (await fetch(location.href)).text()
    const frame = document.body.appendChild(document.createElement('iframe'))
    frame.contentDocument.write(
      html.replace(/<script type="module".*?<\/script>/gs, '').split('<link')[0],
    )
    return frame.contentDocument.documentElement.className
  })
  expect(theme).toBe('dark')
})

test('the table adds, edits and removes by keyboard', async () => {
  const page = await openPlayground()
  await page.type('[name=name]', 'my name')
  await page.keyboard.press('Tab')
  await page.keyboard.type('one\n')
  await page.focus('[aria-label="Value of my name"]')
  await page.keyboard.press('End')
  await page.keyboard.type(' two')
  expect(await page.evaluate(() => document.cookie)).toBe('my%20name=one%20two')
  await page.keyboard.press('Tab')
  await page.keyboard.press('Enter')
  expect(await page.evaluate(() => [document.cookie, document.activeElement.name])).toEqual([
    '',
    'name',
  ])
})

test('changes from outside reach the table and the log', async () => {
  const page = await openPlayground()
  for (const id of ['bare', 'server', 'expiring']) await press(page, `#${id}`)
  await expect.poll(() => all(page, 'tbody th')).toEqual(['bare', 'brief', 'from_server'])
  await expect.poll(() => all(page, 'tbody th')).toEqual(['bare', 'from_server'])
  expect((await all(page, '#log li'))[0]).toMatch(/brief .* removed/)
})

test.each(['react', 'vue'])('a refused write in the %s panel shows its reason', async (panel) => {
  const page = await openPlayground()
  await page.type(`#${panel} input`, 'old')
  await page.keyboard.sendCharacter('é'.repeat(700))
  await expect
    .poll(() => all(page, '[role=alert]'))
    .toEqual([expect.stringContaining('4207 bytes')])
  expect(await all(page, '.field input:not([type])', 'value')).toEqual(['old', 'old'])
})

test.each(['react', 'vue'])(
  'the number in the %s panel can be cleared and typed anew',
  async (panel) => {
    const page = await openPlayground()
    await page.focus(`#${panel} [type=number]`)
    for (const key of ['End', 'Backspace', 'Backspace']) await page.keyboard.press(key)
    expect(await all(page, '.field em')).toEqual(['Not a number'])
    await page.keyboard.type('50')
    expect(await all(page, '[type=number]', 'value')).toEqual(['50', '50'])
    expect(await page.evaluate(() => document.cookie)).toBe('size=50')
  },
)

test('nothing overflows at phone width', async () => {
  const page = await openPlayground()
  await page.setViewport({ width: 340, height: 700 })
  await page.evaluate(() => (document.cookie = `${'n'.repeat(80)}=${'v'.repeat(300)}`))
  await page.waitForSelector('tbody th')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340)
})
