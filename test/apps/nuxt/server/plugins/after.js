import { play } from '~~/play.js'

export default defineNitroPlugin(({ hooks }) => {
  const after = (event) => (event.context.after ??= play('after', event.path, toolsOf(event)))
  hooks.hook('beforeResponse', after)
  // Nitro answers an error with no such hook.
  hooks.hook('error', (_, { event }) => event && event.node.res.on('finish', () => after(event)))
})
