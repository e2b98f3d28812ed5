/** Whether a cookie with this `Domain`, less its leading dot, is sent to `host` (RFC 6265 §5.1.3). */
export const isOnDomain = (host: string | undefined, domain: string): boolean =>
  !domain || `.${host}`.endsWith(`.${domain}`)
