import { shared } from './shared.js'

/** Logs a warning, unless one with its `key` has been logged. It must hold no cookie's value. Call it behind `DEV`. */
export function warnOnce(message: string, key = message): void {
  const logged = (shared.warnings ??= new Set()) as Set<string>
  if (!logged.has(key)) console.warn(`[livejar] ${message}`)
  logged.add(key)
}
