'use client'

import { useCookie } from 'livejar/react'
import type { ReactElement } from 'react'
import * as cookies from './cookies'

export default function Page(): ReactElement {
  const [theme, setTheme] = useCookie(cookies.theme)
  const [note, setNote] = useCookie(cookies.note)
  return (
    <main data-theme={theme}>
      <title>livejar in Next.js</title>
      <h1>The theme is {theme}</h1>
      <button id="client" onClick={() => setTheme(theme === 'dark' ? 'light' : 'dark')}>
        Switch in the browser
      </button>
      <button id="server" onClick={() => fetch('/theme', { method: 'POST' })}>
        Switch on the server
      </button>
      <label>
        Note <input value={note} onChange={(event) => setNote(event.target.value)} />
      </label>
      <output>{note}</output>
    </main>
  )
}
