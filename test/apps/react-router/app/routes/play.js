import { redirect } from 'react-router'
import { fail, fetched, planIn, play, responseWith, streamOf } from '../../play.js'
import { jarContext } from '../cookies'

// React Router's own way is a header on the response.
const toolsOf = (context, append) => ({
  jar: () => context.get(jarContext),
  set: (name, value) => append(`${name}=${value}; Path=/`),
  remove: (name) => append(`${name}=; Path=/; Max-Age=0`),
  append,
})

export const middleware = [
  async ({ request, context }, next) => {
    const lines = []
    const tools = toolsOf(context, (line) => lines.push(line))
    const defaults = []
    await play('before', request.url, { ...tools, header: (...pair) => defaults.push(pair) })
    const response = await next()
    await play('after', request.url, tools)
    // A fetched response's headers are immutable.
    const copy = new Response(response.body, response)
    for (const line of lines) copy.headers.append('set-cookie', line)
    for (const [name, value] of defaults) if (!copy.headers.has(name)) copy.headers.set(name, value)
    return copy
  },
]

export async function loader({ request: { url }, context }) {
  const headers = new Headers()
  const tools = toolsOf(context, (line) => headers.append('set-cookie', line))
  const lines = await play('handler', url, tools)
  return {
    body: () => Response.json('done', { headers }),
    response: () => responseWith([...headers.getSetCookie(), ...lines]),
    fetched: async () => {
      const { body, headers: upstream } = await fetched(url)
      return new Response(body, { headers: [...upstream, ...headers] })
    },
    redirect: () => Promise.reject(redirect('/', { headers })),
    error: fail,
    404: () => Promise.reject(new Response('', { status: 404, headers })),
    stream: () => new Response(streamOf(url, tools), { headers }),
  }[planIn(url).ending]()
}
