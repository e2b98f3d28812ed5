export const toolsOf = (event) => ({
  jar: () => getCookieJar(event),
  set: (name, value) => setCookie(event, name, value),
  remove: (name) => deleteCookie(event, name),
  append: (line) => appendResponseHeader(event, 'set-cookie', line),
  header: (name, value) => setResponseHeader(event, name, value),
})
