// Why a codec has refused a value. A read must not pay for that, so the codec is asked a second time.
import { attemptSync } from '../attempt.js'
import type { CookieError } from '../error.js'
import { shared } from '../shared.js'
import type { CookieDefinition } from './definition.js'

/** What a codec may throw. Zod's and Valibot's errors have issues in the form of a Standard Schema's. */
interface Thrown {
  message?: string
  issues?: { message: string; path?: (string | { key: string })[] }[]
}

/** While this holds, `json` throws its schema's issues. That reaches through any codec around it. */
export const wantsIssues = (): boolean => !!shared.wantsIssues

function toIssues(thrown: Thrown): CookieError['issues'] {
  return Array.from(
    thrown.issues ?? [{ message: thrown.message ?? String(thrown) }],
    ({ path = [], message }) => ({
      path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
      message,
    }),
  )
}

/** The issues of a value that this cookie's codec has just refused, if it gives any. */
export function issuesOf({ codec }: CookieDefinition, value: unknown): CookieError['issues'] {
  let issues: CookieError['issues']
  shared.wantsIssues = true
  attemptSync(() => {
    try {
      const text = codec?.format(value)
      return typeof text === 'string' ? codec!.parse(text) : text
    } catch (thrown) {
      issues = toIssues(thrown as Thrown)
    }
  })
  shared.wantsIssues = false
  return issues
}
