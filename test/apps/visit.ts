import { expect } from 'vitest'

/** Collects a page's errors and warnings. The test fails on any that it leaves. */
export function watchLogs(context, page) {
  const logged = []
  page.on('pageerror', (error) => logged.push(error.message))
  page.on('console', (message) => {
    const isIcon = message.location().url?.endsWith('favicon.ico')
    if (['warn', 'error'].includes(message.type()) && !isIcon) logged.push(message.text())
  })
  context.onTestFinished(() => expect(logged).toEqual([]))
  return logged
}

/** Waits until an element has this text. A page that is on its way out cannot answer. */
export const expectText = (page, id, text) =>
  expect
    .poll(() =>
      page.evaluate((id) => document.getElementById(id)?.innerText.trim(), id).catch(() => {}),
    )
    .toBe(text)
