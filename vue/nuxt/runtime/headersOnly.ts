// Nitro 3 marks the response of a cached handler with `headersOnly` as public only after it has run.
import { notesOf, type NitroEvent } from './event.js'

type Handler = (event: NitroEvent) => unknown
type Define = (handler: Handler, options?: { headersOnly?: boolean }) => unknown

/** Nitro's `defineCachedHandler`, which also tells a jar that such a handler is running. */
export function notingHeadersOnly(define: Define): Define {
  return (handler, options) => {
    function notingHandler(event: NitroEvent): unknown {
      const notes = notesOf(event)
      if (notes) notes.isCachedByHeaders = true
      return handler(event)
    }
    return define(options?.headersOnly ? notingHandler : handler, options)
  }
}
