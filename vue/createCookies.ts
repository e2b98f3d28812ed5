import type { App } from 'vue'
import { createSource, type SourceOptions } from '../core/binding/source.js'
import { SOURCE_KEY } from './context.js'

/**
 * Optional. A plugin that gives an app's composables another jar, or the values that the server
 * rendered.
 *
 * @example
 * app.use(createCookies({ jar, initial: jar.pick(theme) }))
 */
export function createCookies(options: SourceOptions = {}): { install(app: App): void } {
  return { install: (app) => void app.provide(SOURCE_KEY, createSource(options)) }
}
