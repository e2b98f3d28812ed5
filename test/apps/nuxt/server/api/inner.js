export default defineEventHandler(async (event) => {
  setCookie(event, 'token', 'new')
  return event.$fetch('/api/read?name=token')
})
