// Which addresses a cookie is sent to.

/** Whether a cookie with this `Domain`, less its leading dot, is sent to `host` (RFC 6265 §5.1.3). */
export const isOnDomain = (host: string | undefined, domain: string): boolean =>
  !domain || `.${host}`.endsWith(`.${domain}`)

/** Whether a cookie on `path` is sent to `pathname` (RFC 6265 §5.1.4). */
export const covers = (path: string, pathname: string): boolean =>
  pathname === path || pathname.startsWith(path.replace(/\/?$/, '/'))

/** The path that a cookie gets when its line gives none (RFC 6265 §5.1.4). */
export const defaultPath = (pathname: string): string =>
  pathname.slice(0, pathname.lastIndexOf('/')) || '/'
