'use client'

import { useCookie, useCookieValue, useTheme } from 'livejar/react'
import type { ReactElement } from 'react'
import * as cookies from '../cookies'

export function InBrowser(): ReactElement {
  const { theme, resolvedTheme, setTheme } = useTheme()
  const [note, setNote] = useCookie(cookies.note)
  const tags = useCookieValue(cookies.tags, (all) => all.join(', '))
  const user = useCookieValue(cookies.user)
  return (
    <section>
      <h2>In the browser</h2>
      <p>Hooks follow each cookie, whoever writes it.</p>
      <dl>
        <dt>Theme</dt>
        <dd id="theme">{theme}</dd>
        <dt>Note</dt>
        <dd id="note">{note}</dd>
        <dt>Tags</dt>
        <dd id="tags">{tags}</dd>
        <dt>User</dt>
        <dd id="user">{user}</dd>
      </dl>
      <div className="row">
        <input
          id="type"
          aria-label="Note"
          placeholder="Type a note"
          value={note}
          onChange={(event) => setNote(event.target.value)}
        />
        <button id="switch" onClick={() => setTheme(resolvedTheme === 'dark' ? 'light' : 'dark')}>
          Switch theme
        </button>
      </div>
    </section>
  )
}
