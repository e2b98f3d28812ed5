import { checkWritable, hasPage, sendLine, watching } from '../page/document.js'
import { encodeName, encodeValue } from '../text/percent.js'

/** An attribute in the caller's spelling. `true` writes the label alone. */
export type Attribute = [label: string, value: unknown]

/** The core's encoding of a name, for any value that has a string form. */
export const encodeAnyName = (name: unknown): string => encodeName(String(name))

/** The core's encoding of a value, for any value that has a string form. */
export const encodeAnyValue = (value: unknown): string => encodeValue(String(value))

/** An `expires` in days, or as a date, in the form of the header. */
export function toHttpDate(expires: number | Date, latest: number = Infinity): string {
  const date =
    typeof expires === 'number' ? new Date(Math.min(Date.now() + expires * 864e5, latest)) : expires
  return date.toUTCString()
}

const cut = (text: unknown): string =>
  String(text)
    .split(/[;\r\n\0]/, 1)
    .join()

/**
 * Joins a line with none of the core's checks, as the originals do. Yet nothing can add an
 * attribute or a header: a converter's output is escaped, and an attribute is cut short.
 */
export function joinLine(storedName: string, stored: unknown, attributes: Attribute[]): string {
  const pair = `${storedName}=${stored}`.replace(/[;\r\n\0]/g, encodeURIComponent)
  const rest = attributes.map(([label, value]) => cut(value === true ? label : `${label}=${value}`))
  return [pair, ...rest].join('; ')
}

/** Writes a line to the page, tells subscribers and other tabs, and returns it. */
export function writeLine(name: string, line: string): string {
  if (!hasPage()) checkWritable(name)
  sendLine(line)
  watching.refresh?.()
  return line
}

/** Merges own properties, later ones winning, and never `__proto__`. */
export function merge<T extends object>(...layers: (Partial<T> | undefined)[]): T {
  const entries = layers.flatMap((layer) => Object.entries(layer ?? {}))
  return Object.fromEntries(entries.filter(([key]) => key !== '__proto__')) as T
}
