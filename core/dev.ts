/**
 * Guards what only a development build needs. Write it as `if (DEV) …` or `if (DEV && …) …`, with no
 * `else`. The build turns each of those into a form that bundlers drop: see scripts/devFlag.js.
 */
export const DEV: boolean = process.env.NODE_ENV !== 'production'
