import { defineCookie, pythonEncoding } from 'livejar'
import { getCookieJar } from 'livejar/next'
import { cookies } from 'next/headers'

export async function POST() {
  const jar = await getCookieJar()
  ;(await cookies()).set('own', 'a b')
  const writes = [
    () => jar.set('a', jar.get('own')),
    () => jar.set('a', '2', { path: '/x' }),
    () => jar.set(defineCookie('b', { encoding: pythonEncoding }), 'a,b'),
    // livejar would store this in 2,000 bytes, and Next in 6,000.
    () => jar.set('c', ':'.repeat(2000)),
  ]
  const results = writes.map((write) => {
    try {
      return write()
    } catch (error) {
      return error.code
    }
  })
  return Response.json([...results, (await getCookieJar()).get('a')], { status: 409 })
}
