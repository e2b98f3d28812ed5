export default {
  name: 'TanStack Start',
  manual: 'docs/tanstack-start.md',
  shared: ['/shared'],
  pages: ['/?echo'],
}
