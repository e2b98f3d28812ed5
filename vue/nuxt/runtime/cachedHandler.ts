// Nitro 3 leaves no sign on an event that a cached handler has it. With `headersOnly`, it marks the
// response as public only after the handler has run.
import { notesOf, type NitroEvent } from './event.js'

type Handler = (event: NitroEvent) => unknown
type Define = (handler: Handler, options?: { headersOnly?: boolean }) => Handler

/** Nitro's `defineCachedHandler`, whose handlers also tell a jar that they have been called. */
export function notingCalls(define: Define): Define {
  return (handler, options) => {
    const cached = define(handler, options)
    function noteAndCall(event: NitroEvent): unknown {
      const notes = notesOf(event)
      if (notes) notes[options?.headersOnly ? 'isCachedByHeaders' : 'isCachedOnServer'] = true
      return cached(event)
    }
    return Object.assign(noteAndCall, cached)
  }
}
