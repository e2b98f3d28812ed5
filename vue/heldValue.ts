import {
  addOriginals,
  canKeepFrom,
  createReading,
  reread,
  type Reading,
} from '../core/binding/reading.js'
import type { CookieDefinition } from '../core/typed/definition.js'
import { fingerprintOf } from '../core/typed/value.js'
import { watchEdits, type Edit, type Edits } from './edits.js'
import { sources, withLiveParts } from './liveParts.js'

/**
 * A watcher that answers each value with a fresh, equal one would never rest, as on a plain ref. Vue
 * gives up after 100 rounds, and only in a development build. So past this many in a tick, none is taken.
 */
const MOST_EQUAL_ASSIGNMENTS = 50

/** The value of a ref or a draft, whose objects are handles for edits. */
export interface HeldValue {
  /** Reactive, if it is an object. */
  value: unknown
  reading: Reading | undefined
  /** Whether some readers have yet to hear of `value`. */
  hasUnreportedChange: boolean
  /** Called after each edit in place, with what takes that edit back. */
  save(undo: () => void): void
  edits?: Edits
  /** Until the end of a tick in which an edit has added an object: the value's text after its last write. */
  lastSaved?: { fingerprint?: unknown } | undefined
  equalAssignments?: number
}

export const createHeldValue = (save: HeldValue['save']): HeldValue => ({
  value: undefined,
  reading: undefined,
  hasUnreportedChange: false,
  save,
})

const fingerprintOfReading = ({ cookie, value }: Reading): unknown => fingerprintOf(cookie, value)

/** Whether the app has edited an object past Vue's proxy, since the last write. */
const hasRawEdits = ({ lastSaved, reading }: HeldValue): boolean =>
  !!lastSaved && lastSaved.fingerprint !== fingerprintOfReading(reading!)

function saveRawEdits(held: HeldValue): void {
  try {
    if (hasRawEdits(held)) held.edits!.report()
  } finally {
    held.lastSaved = undefined
  }
}

// In `(cart.value.shoes ??= []).push('red')`, Vue does not see the push. So look once more.
function onEdit(held: HeldValue, { undo, addsObjects }: Edit): void {
  if (addsObjects && !held.lastSaved) {
    held.lastSaved = {}
    void Promise.resolve(held).then(saveRawEdits)
  }
  held.save(undo)
}

/** A text cookie needs no watcher, so that starts with the first object. */
function editsFor(held: HeldValue, value: unknown): Edits | undefined {
  if (typeof value === 'object') held.edits ??= watchEdits((edit) => onEdit(held, edit))
  return held.edits
}

function show(held: HeldValue, reading: Reading, isSaved = true): void {
  const edits = editsFor(held, reading.value)
  const value = edits ? edits.watch(reading.value) : reading.value
  if (held.reading && value !== held.value) held.hasUnreportedChange = true
  held.value = value
  held.reading = reading
  if (held.lastSaved && isSaved) held.lastSaved.fingerprint = fingerprintOfReading(reading)
}

function isRestless(held: HeldValue, isUnchanged: boolean): boolean {
  held.equalAssignments = isUnchanged ? (held.equalAssignments ?? 0) + 1 : 0
  if (held.equalAssignments === 1) void Promise.resolve().then(() => (held.equalAssignments = 0))
  return held.equalAssignments > MOST_EQUAL_ASSIGNMENTS
}

/** Takes a change from elsewhere, and keeps what is equal if it is the same cookie's. */
export function followChange(
  held: HeldValue,
  cookie: CookieDefinition,
  text: string | undefined,
  isSameCookie: boolean,
): void {
  // A ref is read again only for a reason, so its parts are always compared.
  const last = isSameCookie ? { ...held.reading!, fingerprint: undefined } : undefined
  const keepsEdits = isSameCookie && text !== undefined && hasRawEdits(held) && 'unsaved'
  const reading = reread(cookie, text, last, { wholeItems: true, keepsEdits })
  if (text === undefined && reading.originals) addOriginals(reading.value, cookie.default, sources)
  show(held, reading, !keepsEdits)
}

/** Takes the app's own write. The value of `stored` is what is to show, and has no object of `written`. */
export function takeWrite(held: HeldValue, stored: Reading, written: unknown): void {
  const { cookie, text } = stored
  const edits = editsFor(held, stored.value)
  if (!edits) return show(held, stored)
  const last = held.reading ?? { cookie, text, value: undefined }
  const isUnchanged =
    written !== held.value &&
    text === last.text &&
    fingerprintOfReading(stored) === fingerprintOfReading(last)
  if (isRestless(held, isUnchanged)) return

  // A synchronous watcher may read the ref while its objects are filled.
  held.reading = { ...last, cookie, text }
  const present = { value: last.value, edits, canKeep: canKeepFrom(last.originals), isUnchanged }
  const value = edits.patch(() => withLiveParts(stored.value, written, present))
  show(held, createReading(cookie, text, value))
}

/** Notes that the value, as it is, now stands for this text. */
export function noteText(
  held: HeldValue,
  cookie: CookieDefinition,
  text: string | undefined,
): void {
  show(held, createReading(cookie, text, held.reading!.value))
}

/** Wakes the value's readers, if it has changed since they last heard. */
export function reportChange(held: HeldValue, trigger: () => void): void {
  if (!held.hasUnreportedChange) return
  held.hasUnreportedChange = false
  trigger()
}
