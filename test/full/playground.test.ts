import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { watchLogs } from '../apps/visit.ts'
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
  await press(page, '#second-tab')
  const second = await (await opened).page()
  await second.waitForSelector('#react input')

  await page.bringToFront()
  await press(page, '#vue button ::-p-text(dark)')
  await page.type('#react input', '<b>hi</b>')
  for (const panel of ['react', 'vue']) await press(page, `#${panel} output + button`)

  for (const tab of [page, second]) {
    await expect.poll(() => all(tab, '.field output')).toEqual(['2', '2'])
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
  await page.$$eval('details', (all) => all.forEach((each) => (each.open = true)))
  await page.waitForSelector('#log + details pre')
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340)
})

const names = (page) => all(page, 'tbody th')
const alerts = (page) => all(page, '[role=alert]')

async function plant(page, ...lines) {
  await page.evaluate((lines) => lines.forEach((line) => (document.cookie = line)), lines)
  await expect.poll(() => names(page)).toHaveLength(lines.length)
}

test('a click in the cart renders one product in each framework and each tab', async (context) => {
  const pages = [await openPlayground(), await openPlayground()]
  for (const page of pages) watchLogs(context, page)
  for (const shelf of ['react', 'vue']) {
    await pages[1].click(`#${shelf}-cart [aria-label=Lemon] [aria-label="One more"]`)
    const count = shelf === 'react' ? 1 : 2
    for (const page of pages) {
      await expect.poll(() => all(page, '.product output')).toEqual([...`0${count}000${count}00`])
      const renders = ['1 render', `${count + 1} renders`, '1 render', '1 render']
      await expect.poll(() => all(page, '.product small')).toEqual([...renders, ...renders])
    }
  }
})

test('each panel shows lines of its own source, by keyboard', async () => {
  const page = await openPlayground()
  for (const card of await page.$$('.card')) {
    await (await card.$('summary')).press('Enter')
    await card.waitForSelector('pre', { visible: true })
    const [files, excerpts] = [await all(card, 'figcaption'), await all(card, 'pre')]
    for (const [index, file] of files.entries()) {
      const lines = (text) =>
        text
          .split('\n')
          .map((line) => line.trim())
          .join('\n')
      expect(excerpts[index]).toMatch(/cookie/i)
      expect(lines(readFileSync(file, 'utf8'))).toContain(lines(excerpts[index]))
    }
  }
})

test('the manual opens, and its links lead to a page and a heading', async () => {
  const page = await openPlayground()
  for (const link of ['#manual', 'a[href="docs/recipes.md#a-cart"]']) {
    await Promise.all([page.waitForNavigation(), page.click(link)])
  }
  expect(await all(page, ':target')).toEqual(['A cart'])
  expect((await fetch(url('manual/package.json'))).status).toBe(404)
})

test('Clear all empties the jar, on any path', async () => {
  const page = await openPlayground()
  await page.goto(url('index.html'))
  await plant(page, 'a=1', 'b=2; Path=/index.html')
  await page.click('#clear')
  expect([await page.evaluate(() => document.cookie), await alerts(page)]).toEqual(['', []])
})

describe('a double click', () => {
  test('on Remove removes only that cookie', async () => {
    const page = await openPlayground()
    await plant(page, 'a=1', 'b=2', 'c=3')
    await page.click('[aria-label="Remove a"]', { count: 2, delay: 30 })
    expect(await names(page)).toEqual(['b', 'c'])
  })

  test('on Add adds one, and removes none', async () => {
    const page = await openPlayground()
    await plant(page, 'z=1')
    await page.type('[name=name]', 'new')
    await page.click('button[form=add]', { count: 2, delay: 30 })
    expect([await names(page), await alerts(page)]).toEqual([['new', 'z'], []])
  })
})

test('the page opens with four cookies of 4,000 characters, and with forty', async () => {
  const page = await openPlayground()
  for (const length of [4, 40]) {
    await plant(page, ...Array.from({ length }, (_, index) => `big${index}=${'x'.repeat(4000)}`))
    await page.reload()
    await expect.poll(() => names(page)).toHaveLength(length)
  }
})

test.each(['react', 'vue'])(
  'where cookies are blocked, each control of the %s panel says so',
  async (panel) => {
    const page = await openPlayground()
    const session = await page.createCDPSession()
    await session.send('Emulation.setDocumentCookieDisabled', { disabled: true })
    for (const act of [
      () => page.click(`#${panel} button ::-p-text(dark)`),
      () => page.type(`#${panel} input`, 'a'),
      () => page.click(`#${panel} output + button`),
      () => page.click(`#${panel}-cart [aria-label="One more"]`),
      () => page.click('#bare'),
    ]) {
      await act()
      await expect
        .poll(() => alerts(page))
        .toEqual([expect.stringMatching(/blocked|cookies are allowed/)])
      await page.click('#refusal button')
    }
    expect(await all(page, `#${panel} input:not([type])`, 'value')).toEqual([''])
  },
)

test("a server's error is shown", async () => {
  const page = await openPlayground()
  await page.evaluate(() => (window.fetch = async () => new Response('', { status: 500 })))
  await page.click('#server')
  await expect.poll(() => alerts(page)).toEqual(['The server answered 500.'])
})

test('a message covers nothing on a phone, outlasts an expiry, and closes', async () => {
  const page = await openPlayground()
  await page.setViewport({ width: 340, height: 700 })
  await page.click('#oversized')
  await page.evaluate(() => (document.cookie = 'brief=1; Max-Age=3'))
  await expect
    .poll(() => all(page, '#log li'))
    .toContainEqual(expect.stringMatching(/brief.*removed/))
  expect(await alerts(page)).toEqual([expect.stringContaining('over the limit')])
  const covered = await page.evaluate(() => {
    scrollTo(0, document.body.scrollHeight)
    const box = document.getElementById('refusal')
    const { top, bottom } = box.getBoundingClientRect()
    return [...document.querySelectorAll('a, button, input, summary')].filter((control) => {
      const place = control.getBoundingClientRect()
      return !box.contains(control) && place.bottom > top && place.top < bottom
    }).length
  })
  await press(page, '#refusal button')
  const focused = await page.evaluate(() => document.activeElement.id)
  expect([covered, await alerts(page), focused]).toEqual([0, [], 'oversized'])
})

test.each([
  ['😀', 25, `a${'😀'.repeat(25)}`],
  ['👩‍💻', 45, `a${'👩‍💻'.repeat(39)}…`],
])('the log cuts no %s in half', async (emoji, count, wanted) => {
  const page = await openPlayground()
  await plant(page, `a=${encodeURIComponent(`a${emoji.repeat(count)}`)}`)
  await expect.poll(() => all(page, '#log ins')).toEqual([`“${wanted}”`])
})
