import { newest } from '../apps/newest.js'

const manual = 'docs/nuxt.md'
const onNitro2 = {
  name: 'a server route on Nitro 2',
  limits: { '`beforeResponse`, after a returned `Response`': /^handler response, after jar/ },
}
const onNitro3 = { name: 'a server route on Nitro 3' }

export default [
  {
    manual,
    ...(newest?.versions.nitro ? onNitro3 : onNitro2),
    path: '/api/hosts',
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
