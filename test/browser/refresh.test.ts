import { expect, test } from 'vitest'
import { useBrowser } from './browser.ts'

const open = useBrowser()

test('one drag that moves a slider during each of eight refreshes ends with its last value, in both tabs', async () => {
  const [other, tab] = [await open(), await open()]
  await other.run(() => void refreshOnChange(['n'], () => (window.loaded = getCookie('n'))))
  await tab.run(() => {
    document.body.innerHTML = '<input type="range" style="width: 400px">'
    document.body.oninput = ({ target }) => cookies.set('n', target.value)
    refreshOnChange(['n'], () => {
      window.loaded = getCookie('n')
      return new Promise((resolve) => (window.finish = resolve))
    })
  })
  const isLoaded = () => window.loaded === document.cookie.slice(2)
  await tab.page.mouse.move(20, 18)
  await tab.page.mouse.down()
  for (let x = 50; x < 290; x += 30) {
    await expect.poll(() => tab.run(isLoaded)).toBe(true)
    await tab.page.mouse.move(x, 18)
    await tab.run(() => finish())
  }
  await tab.page.mouse.up()
  const last = await tab.run(() => document.querySelector('input').value)
  for (const each of [tab, other]) await expect.poll(() => each.run(() => window.loaded)).toBe(last)
})

test('a page that refreshes by reloading catches up once the user is back', async () => {
  const tab = await open(undefined, { behind: true })
  await tab.page.evaluateOnNewDocument(() =>
    addEventListener('load', () => {
      window.loaded = getCookie('n')
      refreshOnChange(['n'], () => location.reload())
    }),
  )
  await tab.page.reload()
  const other = await open()
  const expectLoaded = (n) =>
    expect.poll(() => tab.run(() => window.loaded).catch(() => {})).toBe(n)
  for (const n of '123456') {
    await other.run((n) => void cookies.set('n', n), n)
    if (n < '6') await expectLoaded(n)
  }
  await tab.show()
  await expectLoaded('6')
})
