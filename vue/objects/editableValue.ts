import { keepUnedited, keepUnsavedEdits } from '../../core/objects/policies.js'
import {
  createReading,
  forgetFingerprint,
  pairObjects,
  reread,
  type Reading,
} from '../../core/objects/reading.js'
import { DEV } from '../../core/dev.js'
import type { CookieDefinition } from '../../core/typed/definition.js'
import { sameItemByKey } from '../../core/objects/sameItem.js'
import { fingerprintOf, fromText } from '../../core/typed/value.js'
import type { CookieText } from '../lib/cookieText.js'
import { watchEdits, type EditWatcher } from './edits.js'
import { copiedFrom, keepWrittenObjects } from './keepWrittenObjects.js'
import { warnAfterCatchUp } from './warnings.js'

/**
 * A watcher that answers each value with a fresh, equal one would never rest, as on a plain ref. Vue
 * gives up after 100 rounds, and only in a development build. So past this many in a row, the ref
 * keeps its objects and wakes nobody.
 */
const MOST_EQUAL_ASSIGNMENTS = 50
/**
 * After this many milliseconds with no assignment that woke anybody, the count starts again. A watcher that
 * polls looks just like such a loop, but for its pace, and must go on.
 */
const LONGEST_GAP = 900

/** The value of a ref or a draft. Editing one of its objects writes the cookie. */
export interface EditableValue {
  /** Reactive, if it is an object. */
  value: unknown
  reading: Reading | undefined
  /** Whether some readers have yet to hear of `value`. */
  hasUnreportedChange: boolean
  /** Called after each edit in place, with what takes that edit back. */
  save(undo: () => void): void
  edits?: EditWatcher
  /**
   * Set while `saveUnseenEdits` is due at the end of the tick. It has the value's fingerprint after its last
   * write.
   */
  editCheck?: { fingerprint?: unknown } | undefined
  equalAssignments: number
  /** When the last of those was taken. */
  assignedAt: number
}

export const createEditableValue = (save: EditableValue['save']): EditableValue => ({
  value: undefined,
  reading: undefined,
  hasUnreportedChange: false,
  save,
  equalAssignments: 0,
  assignedAt: 0,
})

const fingerprintOfReading = ({ cookie, value }: Reading): unknown => fingerprintOf(cookie, value)

/** Whether the app has edited an object past Vue's proxy, since the last write. */
const hasUnseenEdits = ({ editCheck, reading }: EditableValue): boolean =>
  !!editCheck && editCheck.fingerprint !== fingerprintOfReading(reading!)

function saveUnseenEdits(state: EditableValue): void {
  try {
    if (hasUnseenEdits(state)) state.edits!.report()
  } finally {
    state.editCheck = undefined
  }
}

// In `(cart.value.shoes ??= []).push('red')`, Vue does not see the push. So look once more.
function onEdit(state: EditableValue, undo: () => void, addsObjects: boolean): void {
  if (addsObjects && !state.editCheck) {
    state.editCheck = {}
    void Promise.resolve(state).then(saveUnseenEdits)
  }
  state.equalAssignments = 0
  state.save(undo)
}

/** A text cookie needs no watcher, so that starts with the first object. */
function editsFor(state: EditableValue, value: unknown): EditWatcher | undefined {
  if (typeof value === 'object') state.edits ??= watchEdits((...edit) => onEdit(state, ...edit))
  return state.edits
}

function setReading(state: EditableValue, reading: Reading, isSaved = true): void {
  const edits = editsFor(state, reading.value)
  const value = edits ? edits.watch(reading.value) : reading.value
  if (state.reading && value !== state.value) state.hasUnreportedChange = true
  state.value = value
  state.reading = reading
  if (state.editCheck && isSaved) state.editCheck.fingerprint = fingerprintOfReading(reading)
}

/** Counts an assignment, and tells whether too many in a row have changed nothing. */
function isAssignedInLoop(state: EditableValue, isUnchanged: boolean): boolean {
  const now = Date.now()
  // The clock may have been set back.
  if (Math.abs(now - state.assignedAt) > LONGEST_GAP) state.equalAssignments = 0
  state.equalAssignments = isUnchanged ? state.equalAssignments + 1 : 0
  if (state.equalAssignments > MOST_EQUAL_ASSIGNMENTS) return true
  state.assignedAt = now
  return false
}

/** Takes a change from elsewhere, and keeps what is equal if it is the same cookie's. */
export function applyOutsideChange(
  state: EditableValue,
  cookie: CookieDefinition,
  text: string | undefined,
  isSameCookie: boolean,
  keepsEdits = isSameCookie && text !== undefined && hasUnseenEdits(state),
): void {
  const last = isSameCookie ? state.reading : undefined
  // A ref is read again only for a reason, so its parts are always compared.
  forgetFingerprint(last)
  const policy = keepsEdits ? keepUnsavedEdits(last!.originals) : undefined
  const reading = reread(cookie, text, last, { findSameItem: sameItemByKey, ...policy })
  // The value is a copy of the app's default, as if that had been assigned.
  if (text === undefined && reading.originals)
    pairObjects(reading.value, cookie.default, copiedFrom)
  state.equalAssignments = 0
  setReading(state, reading, !keepsEdits)
}

/**
 * Call after an edit. A ref whose scope has ended has heard of no change, so it takes that now, and keeps
 * the edit where its object is still there. Returns whether there is anything to save.
 */
export function catchUpAfterEdit(
  state: EditableValue,
  source: CookieText,
  canKeepEdit = true,
): boolean {
  if (!source.hasEnded()) return true
  source.readJar()
  const { definition: cookie } = source
  const text = source.text()
  if (text === state.reading!.text) return true

  // The default takes no old object, as an edit of that would bring a removed cookie back.
  const keepsEdit = canKeepEdit && text !== undefined
  applyOutsideChange(state, cookie, text, keepsEdit, keepsEdit)
  const isEdited =
    keepsEdit &&
    fingerprintOfReading(state.reading!) !== fingerprintOf(cookie, fromText(cookie, text))
  if (DEV) warnAfterCatchUp(state.edits!.dropped(), cookie.name, isEdited)
  return isEdited
}

/** Takes the app's own write. `written` is what the app gave, and `stored` is a fresh reading of the result. */
export function applyOwnWrite(state: EditableValue, stored: Reading, written: unknown): void {
  const { cookie, text } = stored
  const edits = editsFor(state, stored.value)
  if (!edits) return setReading(state, stored)
  const last = state.reading ?? { cookie, text, value: undefined }
  const isUnchanged =
    written !== state.value &&
    text === last.text &&
    fingerprintOfReading(stored) === fingerprintOfReading(last)
  // A form that has been saved in another cookie must not be kept for the next.
  if (isAssignedInLoop(state, isUnchanged && !edits.hasOtherRef(last.value as object))) return

  // A synchronous watcher may read the ref while its objects are filled.
  state.reading = { ...last, cookie, text }
  const before = { value: last.value, edits, canKeep: keepUnedited(last.originals), isUnchanged }
  const value = edits.silently(() => keepWrittenObjects(stored.value, written, before))
  setReading(state, createReading(cookie, text, value))
}

/** Notes that the value, as it is, now stands for this text. */
export function markSaved(
  state: EditableValue,
  cookie: CookieDefinition,
  text: string | undefined,
): void {
  setReading(state, createReading(cookie, text, state.reading!.value))
}

/** Wakes the value's readers, if it has changed since they last heard. */
export function triggerIfChanged(state: EditableValue, trigger: () => void): void {
  if (!state.hasUnreportedChange) return
  state.hasUnreportedChange = false
  trigger()
}
