/** Whatever `JSON.parse` gives. Programs written for the original use it with no check. */
export type Cookie = ReturnType<typeof JSON.parse>

export interface CookieGetOptions {
  /** Gives the text, even where it is JSON. */
  doNotParse?: boolean
  /** Gives what was last read, without asking the browser. */
  doNotUpdate?: boolean
}

export interface CookieSetOptions {
  /** There is no default, so the browser uses the page's directory. */
  path?: string
  expires?: Date
  /** Whole seconds. */
  maxAge?: number
  domain?: string
  secure?: boolean
  httpOnly?: boolean
  /** `true` means `'strict'`. */
  sameSite?: boolean | 'none' | 'lax' | 'strict'
  partitioned?: boolean
}

export interface CookieChangeOptions {
  name: string
  value?: Cookie
  /** Given only for this instance's own `set` or `remove`. */
  options?: CookieSetOptions
}

export type CookieChangeListener = (options: CookieChangeOptions) => void
