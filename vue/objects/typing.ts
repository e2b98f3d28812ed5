// ../lib/typing.ts, for a value whose typed text may be any of its fields.
import { toRaw } from 'vue'
import { createIsEqual, fieldOf, kindOf } from '../../core/objects/equality.js'
import type { Reading } from '../../core/objects/reading.js'
import { fromText } from '../../core/typed/value.js'
import { findTypedField, isUnfinished, keepInField, type KeptText } from '../lib/typing.js'

/** A field whose text is being written. */
export interface Typing {
  field: HTMLInputElement
  typed: string
  /** Where the written value has that text. Vue gives no other sign that a field is bound to a ref. */
  paths: string[][]
}

function pathsTo(text: string, value: unknown): string[][] {
  const paths: string[][] = []
  const seen = new Set<unknown>()
  function visit(part: unknown, path: string[]): void {
    if (Object(part) !== part && String(part) === text) paths.push(path)
    if (!kindOf(part) || seen.has(part)) return
    seen.add(part)
    for (const [key, field] of Object.entries(part!)) visit(toRaw(field), [...path, key])
  }
  visit(toRaw(value), [])
  return paths
}

/** The field that the user is typing in, if what is about to be written has its text. */
export function findTyping(written: unknown): Typing | undefined {
  const field = findTypedField()
  if (!field) return undefined
  const paths = pathsTo(field.value, written)
  return paths.length ? { field, typed: field.value, paths } : undefined
}

/**
 * Keeps the typed text in its field, if the codec has changed it and the user has not finished.
 *
 * @param render For a write that causes no render by itself.
 */
export function keepTypedText(
  { field, typed, paths }: Typing,
  before: Reading,
  stored: unknown,
  render: (() => void) | undefined,
): KeptText | undefined {
  const storedTexts = paths
    .map((path) => String(path.reduce(fieldOf, stored)))
    .filter((text) => text !== typed)
  if (!storedTexts.length) return undefined
  const isUnchanged = createIsEqual()(fromText(before.cookie, before.text), stored)
  if (isUnfinished(isUnchanged)) return keepInField(field, typed, storedTexts, render)
}
