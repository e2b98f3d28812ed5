import { JSDOM } from 'jsdom'
import { bundle } from '../helpers/bundle.ts'

const VUE_FLAGS = {
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
}

/** Runs a program in a window of its own, after the bundle `before` if it has one. Gives its `window.result`. */
export async function runInWindow(context, url, { before, source, define: own }) {
  const { window } = new JSDOM('<div id="root"></div>', {
    url,
    runScripts: 'outside-only',
    pretendToBeVisual: true,
  })
  context.onTestFinished(() => window.close())
  const define = { ...VUE_FLAGS, ...own }
  if (before) window.eval(bundle(before, { define }))
  window.eval(bundle(source, { define }))
  return JSON.parse(JSON.stringify(await window.result))
}
