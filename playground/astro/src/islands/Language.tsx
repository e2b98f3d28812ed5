import { useCookie } from 'livejar/react'
import type { ReactElement } from 'react'
import { lang } from '../cookies'

export default function Language(props: { initial?: Record<string, string> }): ReactElement {
  const [value, setValue] = useCookie(lang, { initial: props.initial })
  return <button onClick={() => setValue(value === 'fr' ? 'en' : 'fr')}>{value}</button>
}
