export default {
  name: 'React Router',
  manual: 'docs/react-router.md',
  shared: ['/shared'],
  pages: ['/?echo'],
  limits: {
    'A `Set-Cookie` header of your own, and then the jar':
      /^(?!handler host.*error).*(host|response), \w+ jar/,
  },
}
