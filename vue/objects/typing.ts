// Typing 1.05 passes through `1.`, which a codec reads as 1. If the field showed that at once, the next keys
// would make 105. So a field keeps such text while it has the focus. The ref has the stored value all along.
import { queuePostFlushCb, toRaw } from 'vue'
import type { Reading } from '../../core/objects/reading.js'
import { createIsEqual, fieldOf, kindOf } from '../../core/objects/equality.js'
import { fromText } from '../../core/typed/value.js'

/** A field whose text is being written. */
export interface Typing {
  field: HTMLInputElement
  typed: string
  /** Where the written value has that text. Vue gives no other sign that a field is bound to a ref. */
  paths: string[][]
}

function pathsTo(text: string, value: unknown): string[][] {
  const paths: string[][] = []
  const seen = new Set<unknown>()
  function visit(part: unknown, path: string[]): void {
    if (Object(part) !== part && String(part) === text) paths.push(path)
    if (!kindOf(part) || seen.has(part)) return
    seen.add(part)
    for (const [key, field] of Object.entries(part!)) visit(toRaw(field), [...path, key])
  }
  visit(toRaw(value), [])
  return paths
}

/** The field that the user is typing in, if what is about to be written has its text. */
export function findTyping(written: unknown): Typing | undefined {
  // In a shadow tree, a listener has no `event`.
  if (globalThis.event && globalThis.event.type !== 'input') return undefined
  let focused = globalThis.document?.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  const field = focused as HTMLInputElement | null
  if (!field || !/text|search|tel|url|email|password|number/.test(field.type)) return undefined
  const paths = pathsTo(field.value, written)
  return paths.length ? { field, typed: field.value, paths } : undefined
}

/**
 * Whether the user is on the way to another value: the write has changed nothing, or a key has deleted
 * something. Any other result shows at once, as a schema may be a mask.
 */
function isUnfinished({ cookie, text }: Reading, stored: unknown): boolean {
  const isDeleting = (globalThis.event as InputEvent | undefined)?.inputType?.startsWith('delete')
  return isDeleting || createIsEqual()(fromText(cookie, text), stored)
}

/** Typed text that a field keeps. */
export interface KeptText {
  /** Call when the field may be about to render. It gets the typed text back after that. */
  guard(): void
  /** Shows the stored text. */
  end(): void
}

/**
 * Keeps the typed text in its field, if the codec has changed it and the user has not finished.
 *
 * @param render For a write that causes no render by itself.
 */
export function keepTypedText(
  { field, typed, paths }: Typing,
  before: Reading,
  stored: unknown,
  render: (() => void) | undefined,
): KeptText | undefined {
  const storedTexts = paths
    .map((path) => String(path.reduce(fieldOf, stored)))
    .filter((text) => text !== typed)
  if (!storedTexts.length || !isUnfinished(before, stored)) return undefined
  /** What Vue has last put in the field. */
  let rendered = typed
  let hasEnded = false

  function guard(): void {
    if (hasEnded || field.value !== typed) return
    const { selectionStart, selectionEnd } = field
    queuePostFlushCb(() => {
      if (hasEnded || !storedTexts.includes(field.value)) return
      rendered = field.value
      field.value = typed
      // A number field or an email field has no caret that can be set.
      if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd)
    })
  }

  function stop(): void {
    hasEnded = true
    listen('removeEventListener')
  }

  function end(): void {
    const showsTyped = !hasEnded && field.value === typed
    stop()
    if (!showsTyped) return
    field.value = rendered
    render?.()
  }

  /** These keys act on the field's value, as a form's validation does before Enter submits it. */
  function onKey({ key }: KeyboardEvent): void {
    const commands = field.type === 'textarea' ? /Escape/ : /Escape|Enter|ArrowUp|ArrowDown/
    if (commands.test(key)) end()
  }

  function listen(method: 'addEventListener' | 'removeEventListener'): void {
    field[method]('input', stop, true)
    field[method]('keydown', onKey as EventListener, true)
    field[method]('blur', end, true)
    field.form?.[method]('submit', end, true)
  }

  listen('addEventListener')
  guard()
  return { guard, end }
}
