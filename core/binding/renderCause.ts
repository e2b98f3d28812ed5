// A render reads `document.cookie`, which is slow. One change of a cookie may cause many renders, and only
// the first of those has to read it again.

/** The jar that such a render has read, in this tick and since the last change. */
let jarAlreadyRead: object | undefined

function forget(): void {
  jarAlreadyRead = undefined
}

/** What one hook knows of why it renders. */
export interface RenderCause {
  hasChanged: boolean
}

/** Notes that the jar has told this hook of a change. */
export function noteChange(hook: RenderCause): void {
  hook.hasChanged = true
  forget()
}

/**
 * Call once in a render. Returns whether the jar's last snapshot of `document.cookie` will do for it. If not,
 * the caller must read the jar, and the other renders of this change then use that snapshot.
 */
export function claimSnapshot(hook: RenderCause, jar: object): boolean {
  if (!hook.hasChanged) return false
  hook.hasChanged = false
  if (jarAlreadyRead === jar) return true
  jarAlreadyRead = jar
  void Promise.resolve().then(forget)
  return false
}
