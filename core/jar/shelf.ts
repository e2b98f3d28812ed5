import { decodeName } from '../text/encoding.js'
import { scan } from '../text/parse.js'

interface Entry {
  name: string
  pair: string
  /** When the cookie expires, in milliseconds since 1970. */
  until: number
}

/** A `Set-Cookie` line that this library built, and the name of its cookie. */
export type Write = [line: string, name: string]

/** Cookies held outside a browser. It tells them apart by name alone, not by path or domain. */
export interface Shelf {
  /** The unexpired cookies, as header text. */
  read(): string
  /** Applies writes to different names. */
  write(writes: Write[]): void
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
  // Most requests write nothing, so the entries are made at the first write.
  let entries: Entry[] | undefined
  let header = initial
  let nextExpiry = Infinity

  const held = (): Entry[] => entries ?? toEntries(initial, Infinity)

  function keepUnexpired(all: Entry[]): void {
    const now = Date.now()
    entries = all.filter((entry) => entry.until > now)
    header = entries.map((entry) => entry.pair).join('; ')
    nextExpiry = entries.reduce((soonest, entry) => Math.min(soonest, entry.until), Infinity)
  }

  return {
    read() {
      if (nextExpiry <= Date.now()) keepUnexpired(held())
      return header
    },
    write(writes) {
      const added = writes.flatMap(([line]) => toEntries(line.split(';', 1).join(), expiryOf(line)))
      const replaced = new Set(added.map(({ name }) => name))
      keepUnexpired([...held().filter(({ name }) => !replaced.has(name)), ...added])
    },
    nextExpiry: () => nextExpiry,
  }
}
