import fc from 'fast-check'

const troublemakers = [
  ...';= \t\r\n\0"\\%,+()[]{}é€😀\u00a0\u2028',
  ...['%25', '%41', '%E0', '%c3%a9', '; ', '\\054', '__proto__', 'constructor', '; Domain=x'],
]

/** Any well-formed string, rich in what means something in a header. */
export const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...troublemakers),
    fc.string({ unit: 'binary-ascii', minLength: 1, maxLength: 1 }),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
})

export const anyName = anyText.filter(Boolean)

/** The same, with halves of surrogate pairs too. */
export const anyJunk = fc
  .array(fc.oneof(anyText, fc.constantFrom('\ud83d', '\ude00')), { maxLength: 4 })
  .map((parts) => parts.join(''))
