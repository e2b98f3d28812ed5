export default defineEventHandler((event) => {
  getCookieJar(event).remove('token')
  return event.$fetch('/api/read?name=token')
})
