import { index, route } from '@react-router/dev/routes'

export default [
  index('routes/home.jsx'),
  route('switch', 'routes/switch.ts'),
  route('play', 'routes/play.js'),
  route('shared', 'routes/shared.js'),
]
