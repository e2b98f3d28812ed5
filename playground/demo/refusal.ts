/** Shows why a write failed, or with no argument takes the message away. */
export function showRefusal(reason?: unknown): void {
  const message = reason instanceof Error ? reason.message : String(reason ?? '')
  document.querySelector('#refusal')?.replaceChildren(...(message ? [message] : []))
}

/** Runs a write, and shows the reason if it is refused or declined. Returns whether it worked. */
export function tryWrite(write: () => unknown): boolean {
  showRefusal()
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
