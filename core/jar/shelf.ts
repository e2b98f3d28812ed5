import { decodeName } from '../text/encoding.js'
import { scan } from '../text/parse.js'

interface Entry {
  name: string
  pair: string
  /** When the cookie expires, in milliseconds since 1970. */
  until: number
}

/** Cookies held outside a browser. It tells them apart by name alone, not by path or domain. */
export interface Shelf {
  /** The unexpired cookies, as header text. */
  read(): string
  /** Applies a `Set-Cookie` line that this library built. */
  write(line: string): void
  /** When the next cookie expires, or `Infinity`. */
  nextExpiry(): number
}

/** The value of one attribute of a line that this library built. */
export function attributeOf(line: string, label: string): string | undefined {
  return new RegExp(`; ${label}(?:=([^;]*)|(?=;|$))`).exec(line)?.[0].slice(label.length + 3)
}

function expiryOf(line: string): number {
  const maxAge = attributeOf(line, 'Max-Age')
  if (maxAge) return Date.now() + Number(maxAge) * 1000
  const expires = attributeOf(line, 'Expires')
  return expires ? Date.parse(expires) : Infinity
}

function toEntries(header: string, until: number): Entry[] {
  const entries: Entry[] = []
  scan(header, (name, value) => {
    entries.push({ name: decodeName(name), pair: `${name}=${value}`, until })
  })
  return entries
}

/** A shelf that starts with the cookies of a header. */
export function createShelf(initial: string): Shelf {
  let entries = toEntries(initial, Infinity)
  let header = initial
  let nextExpiry = Infinity

  function settle(): void {
    const now = Date.now()
    entries = entries.filter((entry) => entry.until > now)
    header = entries.map((entry) => entry.pair).join('; ')
    nextExpiry = entries.reduce((soonest, entry) => Math.min(soonest, entry.until), Infinity)
  }

  return {
    read() {
      if (nextExpiry <= Date.now()) settle()
      return header
    },
    write(line) {
      for (const entry of toEntries(line.split(';', 1).join(), expiryOf(line))) {
        entries = [...entries.filter(({ name }) => name !== entry.name), entry]
      }
      settle()
    },
    nextExpiry: () => nextExpiry,
  }
}
