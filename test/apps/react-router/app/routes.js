import { index, route } from '@react-router/dev/routes'

export default [
  index('routes/home.jsx'),
  route('language', 'routes/language.tsx'),
  route('slow', 'routes/slow.jsx'),
  route('play', 'routes/play.js'),
  route('shared', 'routes/shared.js'),
  route('*', 'routes/missing.tsx'),
]
