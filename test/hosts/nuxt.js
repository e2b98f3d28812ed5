const manual = 'docs/nuxt.md'

export default [
  {
    manual,
    name: 'a server route',
    path: '/api/hosts',
    limits: { '`beforeResponse`, after a returned `Response`': /^handler response, after jar/ },
    shared: ['/api/cached', '/api/cached-by-cookie', '/api/cached-by-headers', '/api/isr'],
  },
  {
    manual,
    name: 'a page',
    path: '/extras/hosts',
    pages: ['/extras/refresh?echo'],
    endings: ['body', 'redirect', 'error', '404'],
    shared: ['swr', 'isr', 'varies'].map((rule) => [
      `/extras/shared/${rule}`,
      `/extras/shared/${rule}/_payload.json`,
    ]),
  },
]
