export default {
  name: 'the Pages Router',
  table: 'a route handler with getCookieJar',
  manual: 'docs/nextjs.md',
  places: ['before', 'handler'],
  endings: ['body', 'redirect', 'error', '404', 'stream'],
  shared: ['/play?visit'],
  pages: ['/paged?echo'],
  limits: {
    'The proxy calls `response.cookies.set`, and then the jar': /^before host, before jar/,
  },
}
