export default defineCachedEventHandler(
  (event) => ({ isWritten: getCookieJar(event).set('written', 'yes') }),
  { maxAge: 60 },
)
