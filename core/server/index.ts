export type { CookieSource } from './request.js'
export type { CookieTarget } from './response.js'
export { createServerJar, type ServerJar, type ServerJarOptions } from './serverJar.js'
