export default {
  name: 'Astro',
  manual: 'docs/astro.md',
  shared: ['/shared'],
  pages: ['/home?echo'],
  limits: {
    '`Astro.cookies` or a header of your own, and then the jar': /(host|response), \w+ jar/,
    'A page or an endpoint throws': /: error$/,
  },
}
