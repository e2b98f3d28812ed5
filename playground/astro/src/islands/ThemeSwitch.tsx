import { useTheme } from 'livejar/react'
import type { ReactElement } from 'react'

export default function ThemeSwitch(): ReactElement {
  const { resolvedTheme, setTheme } = useTheme()
  const other = resolvedTheme === 'dark' ? 'light' : 'dark'
  return <button onClick={() => setTheme(other)}>Theme: {resolvedTheme}</button>
}
