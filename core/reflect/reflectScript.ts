import { refuse } from '../error.js'
import { decodeName, percentDecode } from '../text/percent.js'
import { prefixOf } from '../text/prefix.js'
import { choicesOf } from '../typed/codecs.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../typed/definition.js'
import { attributeFor, rivalClasses, type ReflectOptions } from './attribute.js'
import { PREFERS_DARK } from './system.js'

// The script is text, not a function's source, so that no bundler changes it and its hash with it.
// In it, `d` decodes, `m` is one cookie's parts, `v` is the value and `h` is <html>.

/** A value as JavaScript that is plain ASCII, and cannot end a script element. */
export const literal = (value: unknown): string =>
  (JSON.stringify(value) ?? 'void 0').replace(
    /[^ -~]|[<>&]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** `percentDecode`. */
const DECODE = 'd=s=>{try{s=s.replace(/(%[\\da-f]{2})+/gi,decodeURIComponent)}catch{}return s}'
/** A name, a quote or none, and a value, trimmed as `scan` does. */
const PARTS = '/^[\\0- ]*(.*?)[\\0- ]*=[\\0- ]*("?)(.*?)\\2[\\0- ]*$/s'

export const RESOLVE_SYSTEM = `if(v=="system")v=self.matchMedia?.("${PREFERS_DARK}").matches?"dark":"light";`

/** The test for `decodeName(m[1]) === name`. */
function matchName(name: string): string {
  const prefix = prefixOf(name)
  const decodes = `d(m[1])==${literal(name)}`
  const test = prefix ? `${decodes}&&m[1].startsWith(${literal(prefix)})` : decodes
  // A name such as `%5F_Host-id` is never decoded.
  const staysEncoded = decodeName(name) !== percentDecode(name)
  return staysEncoded ? `(${test}||m[1]==${literal(name)})` : test
}

/** The expression that turns the text in `v` into the value. */
function parseValue({ codec, default: fallback }: CookieDefinition): string {
  const values = choicesOf(codec)
  if (!values) return `v??${literal(fallback)}`
  return values.includes(true)
    ? `/^(true|false|1|0)$/i.test(v)?/^[t1]/i.test(v):${literal(fallback)}`
    : `${literal(values)}.includes(v)?v:${literal(fallback)}`
}

function showValue(
  { codec, default: fallback }: CookieDefinition,
  attribute: string,
  options?: ReflectOptions,
): string {
  if (attribute === 'class') {
    const rivals = rivalClasses(choicesOf(codec), fallback, options).map(literal)
    return `h=h.classList;h.remove(${rivals});/^\\S+$/.test(v??"")&&h.add(v)`
  }
  const set = `h.setAttribute(${literal(attribute)},v)`
  return fallback === undefined ? `v==null?h.removeAttribute(${literal(attribute)}):${set}` : set
}

function checkReadable(cookie: CookieDefinition): void {
  const { name, codec, encoding } = cookie
  if (!name || typeof name !== 'string')
    refuse('invalid-name', name, 'has an invalid name. Use text.')
  const isMade = Object.getOwnPropertyDescriptor(cookie, 'default')?.get
  const isPlain = !isMade && ['string', 'boolean', 'undefined'].includes(typeof cookie.default)
  if (encoding || (codec && !choicesOf(codec)) || !isPlain) {
    refuse(
      'invalid-value',
      name,
      'cannot be read by an inline script. Use plain text, oneOf or boolean, with a fixed default and no encoding.',
    )
  }
}

/** `reflectScript`, with more statements: `onText` while `v` is the cookie's text, and `onValue` after. */
export function scriptFor(
  cookie: Cookie,
  options: ReflectOptions | undefined,
  { onText = '', onValue = '' } = {},
): string {
  const definition = toDefinition(cookie)
  checkReadable(definition)
  const attribute = attributeFor(definition.name, options)
  return [
    `{let v,m,h=document.documentElement,${DECODE};`,
    `try{for(m of document.cookie.split(";"))`,
    `if((m=${PARTS}.exec(m))&&${matchName(definition.name)})v??=d(m[3])}catch{}`,
    onText,
    `v=${parseValue(definition)};`,
    options?.system ? RESOLVE_SYSTEM : '',
    onValue,
    `${showValue(definition, attribute, options)}}`,
  ].join('')
}

/**
 * The text of an inline script for `<head>`, which shows a cookie's value on `<html>` before the
 * first paint. It is the same on every call, so a CSP hash covers it.
 *
 * @example
 * `<script>${reflectScript(theme)}</script>` // <html data-theme="dark">
 */
export function reflectScript(cookie: Cookie, options?: ReflectOptions): string {
  return scriptFor(cookie, options)
}
