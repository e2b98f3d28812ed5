import handler from './[rule].ts'

// As middleware does to drop a header that a client must not send.
export default defineEventHandler((event) => {
  const headers = new Headers(event.req.headers)
  headers.delete('accept')
  event.req = new Request(event.req.url, { headers })
  return handler(event)
})
