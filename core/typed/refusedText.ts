// Development only: see ../dev.ts. A codec gives no reason for a refusal, and asking it again would run
// the schema twice. So the issues are noted as they pass.
import { shared } from '../shared.js'
import { warnOnce } from '../warn.js'
import type { CookieDefinition } from './definition.js'

/** The form of a Standard Schema's result, and of Zod's and Valibot's errors. */
interface HasIssues {
  issues?: ArrayLike<{ path?: ArrayLike<PropertyKey | { key: PropertyKey }> }>
}

interface LastParse extends HasIssues {
  text?: string | undefined
}

const lastParse = (): LastParse => (shared.lastParse ??= {}) as LastParse

/** Call before a codec gets this text. */
export function noteParse(text: string | undefined): void {
  shared.lastParse = { text }
}

/** Call with a schema's result, or with what a codec has thrown. */
export function noteIssues(outcome: unknown): void {
  const { issues } = Object(outcome) as HasIssues
  if (issues) lastParse().issues = issues
}

/** The codecs that only stand in for the app's own, and may rightly reject its text. */
const standIns = /* @__PURE__ */ new WeakSet<object>()

export function noteStandIn(codec: object): void {
  standIns.add(codec)
}

/** A step of a path. The key of a record is stored data, so only an index or a plain word is shown. */
function nameOfStep(step: unknown): string {
  const name = String(Object(step).key ?? step)
  return /^(\d{1,4}|[a-z_$]{1,30}\d?)$/i.test(name) ? name : '*'
}

/** For a stored text that reads as absent. It names no value and no message, as those may be secret. */
export function warnOfRefusedText({ name, codec }: CookieDefinition, text: string): void {
  if (standIns.has(codec!)) return
  const issue = lastParse().text === text ? lastParse().issues?.[0] : undefined
  const steps = Array.from(issue?.path ?? [], nameOfStep)
  const place = steps.length ? ` at ${steps.join('.')}` : ''
  const remedy = issue
    ? 'Let the schema repair it, with a catch or a default: see "A stored value that no longer fits" in docs/recipes.md.'
    : 'If other code has written it, use a codec and an encoding for that format, such as json() with rawEncoding: see docs/migrating.md.'
  warnOnce(
    `Cookie "${name}" has a stored value that its codec rejects${place}, so it reads as absent, and the next write erases it. ${remedy}`,
    `rejected ${name}`,
  )
}
