import { createError, defineEventHandler, deleteCookie, sendRedirect, setCookie } from 'nuxt/server'
import { fetched, planIn, play, responseWith, streamOf } from '~~/play.js'

export default defineEventHandler(async (event) => {
  const tools = {
    jar: () => getCookieJar(event),
    set: (name, value) => setCookie(event, name, value),
    remove: (name) => deleteCookie(event, name),
    append: (line) => event.res.headers.append('set-cookie', line),
    header: (name, value) => event.res.headers.set(name, value),
  }
  const lines = await play('handler', event.url, tools)
  return {
    body: () => 'done',
    response: () => responseWith(lines),
    fetched: () => fetched(event.url),
    redirect: () => sendRedirect(event, '/'),
    error: () => Promise.reject(createError({ status: 500 })),
    404: () => Promise.reject(createError({ status: 404 })),
    stream: () => streamOf(event.url, tools),
  }[planIn(event.url).ending]()
})
