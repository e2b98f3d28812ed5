import { createApp, effectScope } from 'vue'

/** Runs `action` in an app's effect scope that lasts for the test, as a store would. */
export function inScope(context, action) {
  const scope = effectScope()
  context.onTestFinished(() => scope.stop())
  return createApp({}).runWithContext(() => scope.run(action))
}
