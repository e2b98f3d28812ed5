'use client'

import { useTheme } from 'livejar/react'
import type { ReactElement } from 'react'

export default function Static(): ReactElement {
  const { theme, resolvedTheme, setTheme } = useTheme()
  return (
    <main>
      <section>
        <h2>
          The theme is <span id="theme">{theme}</span>
        </h2>
        <p>This page was made at build time, and still has the right colours at the first paint.</p>
        <div className="row">
          <button id="switch" onClick={() => setTheme(resolvedTheme === 'dark' ? 'light' : 'dark')}>
            Switch theme
          </button>
        </div>
      </section>
    </main>
  )
}
