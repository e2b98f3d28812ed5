import { attempt } from '../attempt.js'

/** Stops CSS transitions for what changes in this task, a framework's next render included. */
export function pauseTransitions(): void {
  // A policy that forbids inline styles allows a constructed sheet. A test's DOM may have none.
  attempt(() => {
    const sheet = new CSSStyleSheet()
    const { adoptedStyleSheets: sheets, documentElement } = document
    // In a layer, `!important` wins over that of a more specific rule.
    sheet.replaceSync('@layer{*,::before,::after{transition:none!important}}')
    sheets.push(sheet)
    setTimeout(() => {
      // The browser must have taken the new styles before transitions are back.
      documentElement.getBoundingClientRect()
      if (sheets.includes(sheet)) sheets.splice(sheets.indexOf(sheet), 1)
    })
  })
}
