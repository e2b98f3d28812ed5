// Typing 1.05 passes through `1.`, which a codec reads as 1. If the field showed that at once, the next keys
// would make 105. So a field keeps such text while it has the focus. The ref has the stored value all along.
import { queuePostFlushCb } from 'vue'
import type { Reading } from '../core/binding/reading.js'
import { createIsEqual } from '../core/typed/equality.js'
import { fromText } from '../core/typed/value.js'

/** A field, and the text that it has given to a write. */
export interface Typing {
  field: HTMLInputElement
  typed: string
}

/** Whether a value, or any part of it, is this text. That is the only sign that a field is bound to it. */
function hasText(value: unknown, text: string): boolean {
  const parts = new Set([value])
  for (const part of parts) {
    if (Object(part) === part) Object.values(part!).forEach((field) => parts.add(field))
    else if (String(part) === text) return true
  }
  return false
}

/** The text field that has the focus, if what is about to be written has its text. */
export function findTyping(written: unknown): Typing | undefined {
  let focused = globalThis.document?.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  const field = focused as HTMLInputElement | null
  if (field?.setSelectionRange && hasText(written, field.value))
    return { field, typed: field.value }
}

/**
 * Whether the codec has changed the typed text, and the user is on the way to another value: the write has
 * changed nothing, or a key has deleted something. Any other result shows at once, as a schema may be a mask.
 */
export function isUnfinished({ typed }: Typing, before: Reading, stored: unknown): boolean {
  if (hasText(stored, typed)) return false
  const isDeleting = (globalThis.event as InputEvent | undefined)?.inputType?.startsWith('delete')
  return isDeleting || createIsEqual()(fromText(before.cookie, before.text), stored)
}

/** Keeps the typed text in its field. `render` is called when that loses the focus. */
export function keepUntilBlur({ field, typed }: Typing, stored: unknown, render: () => void): void {
  const { selectionStart, selectionEnd } = field
  let rendered = typed
  let isOutdated = false
  field.addEventListener('input', () => (isOutdated = true), { once: true })
  // An edit in place has already asked for a render, which puts the stored text in the field.
  queuePostFlushCb(() => {
    if (isOutdated || !hasText(stored, field.value)) return
    rendered = field.value
    field.value = typed
    // A number field or an email field has no caret that can be set.
    if (selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd)
  })
  function showStored(): void {
    if (field.value !== typed) return
    field.value = rendered
    render()
  }
  field.addEventListener('blur', showStored, { once: true })
}
