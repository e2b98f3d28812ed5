// The message for a write that has failed. It shows in the card where the user has acted, and stays until
// they close it or act again.
import { customRef, type Ref } from 'vue'
import { element } from '../element.ts'

const message = Object.assign(element('p'), { role: 'alert' })
const closeButton = element('button', 'Close')
const box = Object.assign(element('div', message, closeButton), { id: 'refusal' })
let lastControl: HTMLElement | undefined

closeButton.onclick = () => {
  box.remove()
  lastControl?.focus()
}

function noteAction({ target, type, detail }: UIEvent): void {
  // The second click of a double click must not take away what the first has caused.
  if (type === 'click' && detail > 1) return
  const control = (target as Element).closest<HTMLElement>(type === 'click' ? 'button' : 'input')
  if (!control || control === closeButton) return
  lastControl = control
  box.remove()
}
for (const type of ['click', 'input'] as const)
  addEventListener(type, noteAction, { capture: true })

/** Shows why a write failed. */
export function showRefusal(reason: unknown): void {
  message.textContent = reason instanceof Error ? reason.message : String(reason)
  const card = lastControl?.closest('.card') ?? document.querySelector('.card')!
  card.querySelector('details')!.before(box)
  box.scrollIntoView({ block: 'nearest' })
}

/** Runs a write, and shows the reason if it is refused or declined. Returns whether it worked. */
export function tryWrite(write: () => unknown): boolean {
  try {
    if (write() !== false) return true
    showRefusal(
      'The browser declined. Cookies may be blocked, or this one has another path or domain.',
    )
  } catch (error) {
    showRefusal(error)
  }
  return false
}

/** `tryWrite` for a Vue ref. After a declined assignment, the ref still has the stored value. */
export function withRefusals<T>(state: { value: T }): Ref<T> {
  function assign(next: T): boolean {
    state.value = next
    return state.value === next
  }
  return customRef(() => ({ get: () => state.value, set: (next) => tryWrite(() => assign(next)) }))
}
