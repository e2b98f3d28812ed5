import { createFileRoute, redirect } from '@tanstack/react-router'
import { createMiddleware } from '@tanstack/react-start'
import { deleteCookie, setCookie, setResponseHeader } from '@tanstack/react-start/server'
import { fail, fetched, planIn, play, responseWith, streamOf } from '../../play.js'

const toolsOf = ({ jar }) => ({
  jar: () => jar,
  set: (name, value) => setCookie(name, value),
  remove: (name) => deleteCookie(name),
  header: (name, value) => setResponseHeader(name, value),
})

const around = createMiddleware().server(async ({ request, context, next }) => {
  await play('before', request.url, toolsOf(context))
  try {
    return await next()
  } finally {
    await play('after', request.url, toolsOf(context))
  }
})

export const Route = createFileRoute('/play')({
  server: {
    middleware: [around],
    handlers: {
      async GET({ request: { url }, context }) {
        const lines = await play('handler', url, toolsOf(context))
        return {
          body: () => new Response('done'),
          response: () => responseWith(lines),
          fetched: () => fetched(url),
          redirect: () => Promise.reject(redirect({ to: '/' })),
          error: fail,
          404: () => new Response('', { status: 404 }),
          stream: () => new Response(streamOf(url, toolsOf(context))),
        }[planIn(url).ending]()
      },
    },
  },
})
