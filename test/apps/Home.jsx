// The page of each small app in React. The apps get a copy.
import { useCookie } from 'livejar/react'
import { useEffect, useState } from 'react'

export const otherTheme = (value) => (value === 'dark' ? 'light' : 'dark')

export function Home({ theme, onServer, action }) {
  const [value, setValue] = useCookie(theme)
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  return (
    <main data-hydrated={isHydrated}>
      <p id="theme">
        <button onClick={() => setValue(otherTheme(value))}>{value}</button>
      </p>
      <p id="server-theme">{onServer}</p>
      <form method="post" action={action}>
        <input type="hidden" name="theme" value={otherTheme(value)} />
        <button id="render">Render</button>
        <button id="redirect" name="redirect">
          Redirect
        </button>
      </form>
    </main>
  )
}
