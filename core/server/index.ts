export type { Upstream } from './forward.js'
export type { CookieTarget } from './hosts/target.js'
export type { CookieSource } from './request.js'
export { createServerJar, type ServerJar, type ServerJarOptions } from './serverJar.js'
