// Lets an inner request, for an island or a `useFetch`, find the page whose render has made it.
import { attempt } from '../../../core/attempt.js'
import { shared } from '../../../core/shared.js'
import {
  isNitro2,
  notesOf,
  setRequestHeaders,
  type NitroEvent,
  type RequestNotes,
} from './event.js'

const PAGE = Symbol.for('livejar.page')
/** In Nitro 3, only headers reach an island. This one has a random id, which ends with the request. */
const OUTER_HEADER = 'x-livejar-outer'

interface WithPage {
  [PAGE]?: NitroEvent
}

const openRequests = (shared.nitroRequests ??= new Map()) as Map<string, RequestNotes>

/** Lets the inner requests of Nitro 3 find this one's notes, until `closeRequest`. */
export function openRequest(event: NitroEvent): void {
  const notes = notesOf(event)
  if (!notes || notes.isAnswered) return
  notes.id ??= crypto.randomUUID()
  openRequests.set(notes.id, notes)
  setRequestHeaders(event, { [OUTER_HEADER]: notes.id })
}

export function closeRequest(event: NitroEvent): void {
  const notes = notesOf(event)
  if (!notes) return
  // A cache may still render after this, to renew its entry.
  notes.isAnswered = true
  if (notes.id) openRequests.delete(notes.id)
}

/** Removes the header too, as the requests that this one makes are its own, and not the page's. */
export function takeOuterNotes({ headers }: Request): RequestNotes | undefined {
  const notes = openRequests.get(headers.get(OUTER_HEADER) ?? '')
  if (notes) attempt(() => headers.delete(OUTER_HEADER))
  return notes
}

export function markPage(event: NitroEvent): void {
  if (isNitro2(event)) {
    Object.assign(event.context, { [PAGE]: event })
    return
  }
  const notes = notesOf(event)
  if (notes) notes.page = event
  openRequest(event)
}

/** The context for an inner request of Nitro 2 that is not to find the page. */
export const contextWithoutPage = ({ context }: NitroEvent): object => ({
  ...context,
  [PAGE]: undefined,
})

export function outerPageOf(event: NitroEvent): NitroEvent | undefined {
  if (!isNitro2(event)) return notesOf(event)?.outer?.page
  // Nitro 2 leaves the outer request's context here. It is not documented.
  return (event.node.req as { __unenv__?: WithPage }).__unenv__?.[PAGE]
}
