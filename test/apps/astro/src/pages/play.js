import { fail, fetched, planIn, play, responseWith, streamOf } from '../../play.js'
import { toolsOf } from '../tools'

export async function GET(context) {
  const { url } = context
  const lines = await play('handler', url, toolsOf(context))
  return {
    body: () => new Response('done'),
    response: () => responseWith(lines),
    fetched: () => fetched(url),
    redirect: () => context.redirect('/'),
    error: fail,
    404: () => new Response(null, { status: 404 }),
    stream: () => new Response(streamOf(url, toolsOf(context))),
  }[planIn(url).ending]()
}
