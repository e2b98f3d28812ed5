import { shared } from './shared.js'

/** Why a write was refused. */
export type CookieErrorCode =
  'too-large' | 'invalid-name' | 'invalid-value' | 'invalid-attribute' | 'declined' | 'unavailable'

/**
 * A write that cannot work. Nothing was changed, and the message never holds the value.
 *
 * @example
 * try { cookies.set('draft', text) }
 * catch (error) { if (error instanceof CookieError && error.code === 'too-large') warn() }
 */
export interface CookieError extends Error {
  readonly code: CookieErrorCode
  /**
   * The schema's issues, or else the message that the codec threw, with an empty path. A message may
   * quote the value, so this is not enumerable, and a logged error does not show it.
   *
   * @example
   * error.issues?.find(({ path }) => path[0] === 'size')?.message // 'Too small'
   */
  readonly issues?:
    readonly { readonly path: readonly (string | number)[]; readonly message: string }[] | undefined
}

type CookieErrorClass = Omit<ErrorConstructor, 'prototype'> & {
  new (code: CookieErrorCode, message: string): CookieError
  prototype: CookieError
}

// One class for all builds, so that `instanceof` holds whichever of them threw.
export const CookieError = (shared.CookieError ??= class CookieError extends Error {
  override name = 'CookieError'
  declare readonly code: CookieErrorCode

  constructor(code: CookieErrorCode, message: string) {
    super(message)
    this.code = code
  }
}) as CookieErrorClass

/** Throws a `CookieError` that names the cookie. `problem` gives the cause and the remedy. */
export function refuse(code: CookieErrorCode, name: string, problem: string): never {
  throw new CookieError(code, `Cookie "${name}" ${problem}`)
}

/** For callers that cannot return `false` when the browser declines a write. */
export const declined = (name: string): CookieError =>
  new CookieError(
    'declined',
    `Cookie "${name}" was declined. Check its path and domain, and that cookies are allowed.`,
  )
