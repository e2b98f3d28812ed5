import { useCookie } from 'livejar/react'
import type { ReactElement } from 'react'
import { theme } from '../cookies'

export default function ReactTheme({ initial }: { initial: Record<string, string> }): ReactElement {
  const [value, setValue] = useCookie(theme, { initial })
  return <button onClick={() => setValue(value === 'dark' ? 'light' : 'dark')}>{value}</button>
}
