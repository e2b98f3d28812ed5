import type { CookieChange } from 'livejar'
import { byId, element } from '../element.ts'

const MOST_ENTRIES = 100

const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`

/** Puts a change at the top of the log. */
export function logChange({ name, value, previous }: CookieChange): void {
  const entry = element('li', element('time', new Date().toLocaleTimeString('en-GB')), ' ')
  entry.append(element('b', name), ' ')
  if (previous !== undefined) entry.append(element('del', quote(previous)), ' ')
  entry.append(value === undefined ? 'removed' : element('ins', quote(value)))

  const log = byId('log')
  log.prepend(entry)
  log.children[MOST_ENTRIES]?.remove()
}
