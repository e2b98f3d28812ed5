import { DEV } from '../dev.js'
import { expired, type CookieAttributes } from '../text/attributes.js'
import { encode } from '../text/formatLine.js'
import { decodeName, decodeValue } from '../text/percent.js'
import { scan, toRecord, type CookieRecord } from '../text/parseHeader.js'
import { checkWritable, readDocument, watching, writeDocument } from './document.js'
import { warnOfLostLifetime } from './lifetimeWarning.js'

/**
 * Every cookie that the page can read, in a record with no prototype.
 *
 * @example
 * getCookies() // { theme: 'dark' }
 */
export function getCookies(): CookieRecord {
  return toRecord(readDocument())
}

/**
 * One cookie's value, or `undefined`.
 *
 * @example
 * getCookie('theme') // 'dark'
 */
export function getCookie(name: string): string | undefined {
  let found: string | undefined
  scan(readDocument(), (storedName, stored) => {
    if (decodeName(storedName) === name) found ??= decodeValue(stored)
  })
  return found
}

/**
 * Writes a cookie and tells subscribers and other tabs. Throws a `CookieError` if the write cannot
 * work. To learn whether the browser took it, use `cookies.set`, which pays for a read.
 *
 * @example
 * setCookie('theme', 'dark', { expires: 365 })
 */
export function setCookie(name: string, value: string, attributes?: CookieAttributes): void {
  const line = encode(name, value, attributes)
  checkWritable(name, attributes)
  if (DEV) warnOfLostLifetime(line, name, attributes)
  writeDocument(line)
  watching.refresh?.()
}

/**
 * Removes a cookie. Give the `path`, `domain` and `partitioned` that it was written with.
 *
 * @example
 * removeCookie('theme')
 */
export function removeCookie(name: string, attributes?: CookieAttributes): void {
  setCookie(name, '', { ...attributes, ...expired })
}
