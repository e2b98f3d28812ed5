// Relies on private details of Hono: `c.res` is an accessor, and `c.env.outgoing`.
import { attempt } from '../../attempt.js'
import { shared } from '../../shared.js'
import { linesOn, spentWithSetCookie, withSetCookie } from '../fetchResponse.js'
import {
  beforeOwn,
  isSameList,
  refuseLate,
  SET_COOKIE,
  withLines,
  type ResponseLines,
} from '../response.js'
import type { NodeResponse } from './node.js'

export interface HonoContext {
  res: Response
  readonly finalized: boolean
  header(name: string, value?: string, options?: { append?: boolean }): void
}

interface WholeContext extends HonoContext {
  newResponse?(body: null, status: 200): Response
  /** The Node response, when Hono runs on Node. */
  env?: { outgoing?: NodeResponse }
}

/** For each context that a jar has written to, the lines that its jars have replaced. */
const replacedIn = (shared.honoLines ??= new WeakMap()) as WeakMap<HonoContext, string[]>

/**
 * Reading `c.res` before the handler has returned would create it, and its headers would then win
 * over the handler's own. `newResponse` shows the same headers, and changes nothing.
 */
const read = (context: WholeContext): string[] =>
  linesOn((!context.finalized && context.newResponse?.(null, 200)) || context.res)

/** Hono's own setter of `c.res`. */
function setResponse(context: HonoContext, response?: Response): void {
  Reflect.set(Object.getPrototypeOf(context), 'res', response, context)
}

/**
 * `c.header` may edit headers that other requests share. Under @hono/node-server 1 its copy keeps
 * them, and Hono 5 makes no copy once the body has been read.
 */
function copyOf(response: Response, lines: string[]): Response | undefined {
  return (
    attempt(() => withSetCookie(response, lines)) ??
    attempt(() => (response.bodyUsed ? spentWithSetCookie(response, lines) : undefined))
  )
}

function setLines(context: HonoContext, lines: string[]): void {
  const copy = context.finalized && copyOf(context.res, lines)
  if (copy) {
    setResponse(context, undefined)
    setResponse(context, copy)
  } else {
    context.header(SET_COOKIE, undefined)
    for (const line of lines) context.header(SET_COOKIE, line, { append: true })
  }
}

/**
 * Of the context's cookies and a returned `Response`'s own, Hono keeps only one side, and has no hook
 * there. So this wraps the setter of `c.res`, and keeps both.
 */
function keepReturnedCookies(context: HonoContext): void {
  if (replacedIn.has(context)) return
  replacedIn.set(context, [])
  Object.defineProperty(context, 'res', {
    configurable: true,
    get: () => Reflect.get(Object.getPrototypeOf(context), 'res', context),
    set(response: Response | undefined) {
      if (!response) return setResponse(context, response)
      const own = linesOn(response)
      const prepared = !context.finalized && read(context)
      setResponse(context, response)
      const kept = read(context)
      const lines = beforeOwn(prepared || kept, own, replacedIn.get(context)!)
      if (!isSameList(lines, kept)) setLines(context, lines)
    },
  })
}

export function linesOfHono(context: WholeContext): ResponseLines {
  return {
    read: () => read(context),
    write(added, replaced, cookie) {
      if (context.env?.outgoing?.headersSent) refuseLate(cookie)
      keepReturnedCookies(context)
      replacedIn.get(context)!.push(...replaced)
      if (replaced.length || context.finalized)
        setLines(context, withLines(read(context), added, replaced))
      else for (const line of added) context.header(SET_COOKIE, line, { append: true })
    },
  }
}
