export default defineEventHandler(async (event) => {
  const headers = { none: undefined, null: null, stale: new Headers(event.headers) }
  setCookie(event, 'token', 'new')
  return event.$fetch('/api/read?name=token', { headers: headers[getQuery(event).headers] })
})
