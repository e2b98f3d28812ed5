import { fetched, planIn, play, responseWith, streamOf } from '~~/play.js'

export default defineEventHandler(async (event) => {
  const lines = await play('handler', event.path, toolsOf(event))
  return {
    body: () => 'done',
    response: () => responseWith(lines),
    fetched: () => fetched(event.path),
    redirect: async () => (await sendRedirect(event, '/')) ?? '',
    error: () => Promise.reject(createError({ statusCode: 500 })),
    404: () => Promise.reject(createError({ statusCode: 404 })),
    stream: () => streamOf(event.path, toolsOf(event)),
  }[planIn(event.path).ending]()
})
