// @vitest-environment node
// A page's theme lasts as long as its document, so each program gets a window of its own.
import { expect, test } from 'vitest'
import { runInWindow } from './ownWindow.js'
import { programs } from './themes.js'

test.for(Object.entries(programs))('%s', async ([, program], context) => {
  expect(await runInWindow(context, 'https://localhost/', program)).toEqual(program.saw)
})
