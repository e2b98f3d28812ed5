/** Whether a cookie on `path` is sent to `pathname` (RFC 6265 §5.1.4). */
export const covers = (path: string, pathname: string): boolean =>
  pathname === path || pathname.startsWith(path.replace(/\/?$/, '/'))

/** The path that a cookie gets when its line gives none (RFC 6265 §5.1.4). */
export const defaultPath = (pathname: string): string =>
  pathname.slice(0, pathname.lastIndexOf('/')) || '/'
