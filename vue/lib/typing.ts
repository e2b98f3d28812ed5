// Typing 1.05 passes through `1.`, which a codec reads as 1. If the field showed that at once, the next keys
// would make 105. So a field keeps such text while it has the focus. The ref has the stored value all along.
import { queuePostFlushCb } from 'vue'

/** The text field that the user is typing in. */
export function findTypedField(): HTMLInputElement | undefined {
  // In a shadow tree, a listener has no `event`.
  if (globalThis.event && globalThis.event.type !== 'input') return undefined
  let focused = globalThis.document?.activeElement
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  const field = focused as HTMLInputElement | null
  if (field && /text|search|tel|url|email|password|number/.test(field.type)) return field
}

/**
 * Whether the user is on the way to another value: the write has changed nothing, or a key has deleted
 * something. Any other result shows at once, as a schema may be a mask.
 */
export const isUnfinished = (isUnchanged: boolean): boolean | undefined =>
  isUnchanged || (globalThis.event as InputEvent | undefined)?.inputType?.startsWith('delete')

/** Typed text that a field keeps. */
export interface KeptText {
  /** Call when the field may be about to render. It gets the typed text back after that. */
  guard(): void
  /** Shows the stored text. */
  end(): void
}

/**
 * Keeps the typed text in its field, where Vue would put one of `storedTexts`.
 *
 * @param render For a write that causes no render by itself.
 */
export function keepInField(
  field: HTMLInputElement,
  typed: string,
  storedTexts: string[],
  render: (() => void) | undefined,
): KeptText {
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
