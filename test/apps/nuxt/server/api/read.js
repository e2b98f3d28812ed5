export default defineEventHandler(
  (event) => getCookieJar(event).get(getQuery(event).name) ?? 'none',
)
