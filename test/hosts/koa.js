import Koa from 'koa'
import { createServerJar } from 'livejar/server'
import { fail, fetched, planIn, play, responseWith, streamOf, visit } from './play.js'

const EVERY_RESPONSE = ['region=eu']

const toolsOf = (ctx) => ({
  jar: () => createServerJar(ctx.req, { response: ctx }),
  set: (name, value) => ctx.cookies.set(name, value),
  remove: (name) => ctx.cookies.set(name),
  append: (line) => ctx.append('Set-Cookie', line),
  header: (name, value) => ctx.set(name, value),
})

export default {
  name: 'Koa',
  manual: 'docs/server.md',
  limits: {
    'The default error handler': /: error$/,
    'A `Response` with cookies as the body': /jar, handler response/,
  },
  shared: ['/shared'],
  listener: () =>
    Object.assign(new Koa(), { silent: true })
      .use(async (ctx, next) => {
        await play('before', ctx.url, toolsOf(ctx))
        await next().finally(() => play('after', ctx.url, toolsOf(ctx)))
      })
      .use(async (ctx) => {
        if (ctx.url === '/shared') {
          ctx.set('Set-Cookie', EVERY_RESPONSE)
          return (ctx.body = visit(toolsOf(ctx).jar()))
        }
        const lines = await play('handler', ctx.url, toolsOf(ctx))
        return {
          body: () => (ctx.body = 'done'),
          response: () => (ctx.body = responseWith(lines)),
          fetched: async () => (ctx.body = await fetched(ctx.url)),
          redirect: () => ctx.redirect('/'),
          error: fail,
          404() {},
          stream: () => (ctx.body = streamOf(ctx.url, toolsOf(ctx))),
        }[planIn(ctx.url).ending]()
      })
      .callback(),
}
