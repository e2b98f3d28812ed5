import { cookies, type CookieChange } from 'livejar'
import { byId, element } from '../element.ts'

const MOST_ENTRIES = 100
const MOST_CHARACTERS = 40

function quote(text: string): string {
  // An emoji may be several code points.
  const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment)
  const isLong = characters.length > MOST_CHARACTERS
  return `“${characters.slice(0, MOST_CHARACTERS).join('')}${isLong ? '…' : ''}”`
}

/** Puts a change at the top of the log. */
function logChange({ name, value, previous }: CookieChange): void {
  const entry = element('li', element('time', new Date().toLocaleTimeString('en-GB')), ' ')
  entry.append(element('b', name), ' ')
  if (previous !== undefined) entry.append(element('del', quote(previous)), ' ')
  entry.append(value === undefined ? 'removed' : element('ins', quote(value)))

  const log = byId('log')
  log.prepend(entry)
  log.children[MOST_ENTRIES]?.remove()
}

export function startLog(): void {
  // #region
  // The listener gets { name, value, previous }.
  cookies.subscribe(logChange)
  // #endregion
}
