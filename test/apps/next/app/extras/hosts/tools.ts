import { getCookieJar } from 'livejar/next'
import { cookies } from 'next/headers'
import { notFound, redirect } from 'next/navigation'
import { fail, fetched, planIn, play, responseWith, streamOf } from '../../../play.js'

/** Plays the handler's part, and ends the request as its plan says. */
export async function handle(url: string, jar = getCookieJar as () => unknown) {
  const store = await cookies()
  const tools = {
    jar,
    set: (name, value) => store.set(name, value),
    remove: (name) => store.delete(name),
    append: undefined,
    header: undefined,
  }
  const lines = await play('handler', url, tools)
  return {
    body: () => new Response('done'),
    response: () => responseWith(lines),
    fetched: () => fetched(url),
    redirect: () => redirect('/static'),
    error: fail,
    404: notFound,
    stream: () => new Response(streamOf(url, tools)),
  }[planIn(url).ending]()
}
