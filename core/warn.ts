import { shared } from './shared.js'

/** Logs a warning, unless it has been logged. It must hold no cookie's value. Call it behind `DEV`. */
export function warnOnce(message: string): void {
  const logged = (shared.warnings ??= new Set()) as Set<string>
  if (!logged.has(message)) console.warn(`[livejar] ${message}`)
  logged.add(message)
}
