import { shared } from '../../shared.js'
import { beforeOwn, refuseLate, SET_COOKIE, withLines, type ResponseLines } from '../response.js'
import type { NodeResponse } from './node.js'

export interface HonoContext {
  res: Response
  readonly finalized: boolean
  header(name: string, value?: string, options?: { append?: boolean }): void
}

/** Where Hono keeps the Node response, when it runs on Node. */
interface OnNode {
  env?: { outgoing?: NodeResponse }
}

/** For each context that has a jar, the lines that its jars have replaced. */
const replacedIn = (shared.honoLines ??= new WeakMap()) as WeakMap<HonoContext, string[]>

/**
 * Hono gives a returned `Response` the context's cookies in place of its own, and has no hook there.
 * So this wraps the setter of `c.res`, and keeps both.
 */
function keepReturnedCookies(context: HonoContext): void {
  if (replacedIn.has(context)) return
  replacedIn.set(context, [])
  const prototype = Object.getPrototypeOf(context) as HonoContext
  Object.defineProperty(context, 'res', {
    configurable: true,
    get: () => Reflect.get(prototype, 'res', context),
    set(response: Response | undefined) {
      const own = response?.headers.getSetCookie() ?? []
      Reflect.set(prototype, 'res', response, context)
      if (!own.length) return
      const kept = context.res.headers.getSetCookie()
      const lines = beforeOwn(kept, own, replacedIn.get(context)!)
      if (lines.join() !== kept.join()) setHonoLines(context, lines)
    },
  })
}

function setHonoLines(context: HonoContext, lines: string[]): void {
  context.header(SET_COOKIE, undefined)
  for (const line of lines) context.header(SET_COOKIE, line, { append: true })
}

export function linesOfHono(context: HonoContext & OnNode): ResponseLines {
  keepReturnedCookies(context)
  // `res` is replaced during `await next()`, so it is looked up each time.
  const read = (): string[] => context.res.headers.getSetCookie()
  return {
    read,
    write(added, replaced, cookie) {
      if (context.env?.outgoing?.headersSent) refuseLate(cookie)
      replacedIn.get(context)!.push(...replaced)
      if (replaced.length) setHonoLines(context, withLines(read(), added, replaced))
      else for (const line of added) context.header(SET_COOKIE, line, { append: true })
    },
  }
}
