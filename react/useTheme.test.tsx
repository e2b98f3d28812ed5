import { act, cleanup, render, renderHook } from '@testing-library/react'
import { themeScript } from 'livejar'
import { ThemeScript, useTheme } from 'livejar/react'
import { renderToStaticMarkup } from 'react-dom/server'
import { afterEach, expect, test } from 'vitest'
import { collectWarnings, resetPageAfterEach } from '../test/page.ts'
import { themeSuite } from '../test/themeSuite.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
resetPageAfterEach()
collectWarnings()
afterEach(cleanup)

themeSuite({
  mount(...args) {
    const { result, unmount } = renderHook(() => useTheme(...args))
    const read = () => [result.current.theme, result.current.resolvedTheme]
    return { read, set: result.current.setTheme, unmount }
  },
  settle: (action) => act(async () => void action()),
})

test("the script is in a server's HTML, with its nonce, and the system is unknown there", () => {
  const Resolved = () => String(useTheme().resolvedTheme)
  expect(renderToStaticMarkup([<ThemeScript key="a" nonce="n" />, <Resolved key="b" />])).toBe(
    `<script nonce="n">${themeScript()}</script>undefined`,
  )
  expect(render(<ThemeScript />).container.innerHTML).toBe('')
})
