const next = { manual: 'docs/nextjs.md', places: ['before', 'handler'] }

const inProxy = {
  'The proxy calls `response.cookies.set`, and then the jar': /^before host, before jar/,
}

/** Posts the page's form, as a browser with no scripts does. */
async function postAction(visitor, path) {
  const html = await (await visitor.fetch('/extras/hosts/action')).text()
  const body = new FormData()
  body.set(/name="(\$ACTION_ID_\w+)"/.exec(html)[1], '')
  body.set('url', path)
  return visitor.fetch(path, { method: 'POST', body })
}

export default [
  {
    ...next,
    name: 'a route handler with getCookieJar',
    path: '/extras/hosts/route',
    limits: {
      ...inProxy,
      'The handler throws, or calls `notFound()`': /handler jar.*: (error|404)$/,
      'A write once the body is streaming': /^streaming/,
    },
    shared: ['/extras/hosts/shared', '/static?visit'],
    pages: [
      '/extras/rest/missing?echo',
      '/',
      '/extras/rest',
      '/extras/rest/missing',
      '/extras/rest?echo',
      '/extras/rest?prefetch',
    ],
  },
  {
    ...next,
    name: 'a route handler in withCookieJar',
    path: '/extras/hosts/wrapped',
    places: ['handler'],
    limits: { 'The handler also calls `cookies().set`': /handler host/ },
    changes: ['The handler also calls `cookies().set`'],
  },
  {
    ...next,
    name: 'a server action',
    table: 'a route handler with getCookieJar',
    path: '/extras/hosts/action',
    endings: ['body', 'redirect', 'error', '404'],
    send: postAction,
    limits: inProxy,
  },
]
