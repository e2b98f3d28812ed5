import { attempt } from '../../attempt.js'
import { hasPage, sendLine } from '../../page/document.js'
import { pageStore } from '../../page/pageStore.js'
import { toSnapshot, type Snapshot } from '../../text/parseHeader.js'
import { toLine, toTexts, toValue, type Texts } from './text.js'
import type {
  CookieChangeListener,
  CookieChangeOptions,
  CookieGetOptions,
  CookieSetOptions,
} from './types.js'

const textsOf = (snapshot: Snapshot): Texts => toTexts([...snapshot.values()].flat())

let lastRead: [Snapshot, Texts] | undefined

/** The page's cookies. It is the same object for as long as they are unchanged. */
function readPage(): Texts {
  const snapshot = pageStore.read()
  if (lastRead?.[0] !== snapshot) lastRead = [snapshot, textsOf(snapshot)]
  return lastRead[1]
}

/** React Native apps may define an empty `document`. In a sandboxed frame, asking throws. */
const hasPageCookies = (): boolean =>
  hasPage() && attempt(() => typeof document.cookie) !== 'undefined'

const STOP = Symbol()

/**
 * The members have the original's names, because programs and their tests reach for them. It has no
 * others, which could collide with a subclass's.
 */
export class UniversalCookies {
  /** Replaced, never changed, so that its identity stands for its content. */
  cookies: Texts
  defaultSetOptions: CookieSetOptions
  changeListeners: CookieChangeListener[] = []
  HAS_DOCUMENT_COOKIE: boolean =
    (globalThis as { TEST_HAS_DOCUMENT_COOKIE?: boolean }).TEST_HAS_DOCUMENT_COOKIE ??
    hasPageCookies()
  private [STOP]: (() => void) | undefined

  constructor(cookies?: string | object | null, defaultSetOptions: CookieSetOptions = {}) {
    this.defaultSetOptions = defaultSetOptions
    if (!cookies) this.cookies = hasPage() ? readPage() : {}
    else if (typeof cookies === 'string') this.cookies = textsOf(toSnapshot(cookies))
    else this.cookies = typeof cookies === 'object' ? (cookies as Texts) : {}
  }

  update = (): void => {
    if (!this.HAS_DOCUMENT_COOKIE) return
    const before = this.cookies
    const now = (this.cookies = readPage())
    if (now === before) return
    for (const name of new Set([...Object.keys(before), ...Object.keys(now)])) {
      const text = ownText(this.cookies, name)
      if (ownText(before, name) !== text) this._emitChange({ name, value: toValue(text) })
    }
  }

  get(name: string, options: CookieGetOptions = {}): unknown {
    if (!options.doNotUpdate) this.update()
    return toValue(ownText(this.cookies, name), options.doNotParse)
  }

  getAll(options: CookieGetOptions = {}): Texts {
    if (!options.doNotUpdate) this.update()
    const entries = Object.entries(this.cookies).filter(([name]) => name !== '__proto__')
    return Object.fromEntries(
      entries.map(([name, text]) => [name, toValue(text, options.doNotParse)]),
    )
  }

  set(name: string, value: unknown, given?: CookieSetOptions): void {
    const options = given ? { ...this.defaultSetOptions, ...given } : this.defaultSetOptions
    const text = typeof value === 'string' ? value : JSON.stringify(value)
    write(this, { name, value, options }, { ...this.cookies, [name]: text }, String(text))
  }

  remove(name: string, given?: CookieSetOptions): void {
    const options = {
      ...this.defaultSetOptions,
      ...given,
      expires: new Date(1970, 1, 1, 0, 0, 1),
      maxAge: 0,
    }
    const others = { ...this.cookies }
    delete others[name]
    write(this, { name, value: undefined, options }, others)
  }

  addChangeListener(callback: CookieChangeListener): void {
    this.changeListeners.push(callback)
    if (!this.HAS_DOCUMENT_COOKIE || this[STOP]) return
    this[STOP] = pageStore.listen(undefined, () => this.update())
    // The watcher tells only of what is new to it, and this instance may be further behind.
    Promise.resolve().then(() => {
      if (this[STOP]) this.update()
    })
  }

  removeChangeListener(callback: CookieChangeListener): void {
    const index = this.changeListeners.indexOf(callback)
    if (index >= 0) this.changeListeners.splice(index, 1)
    if (this.changeListeners.length) return
    this[STOP]?.()
    this[STOP] = undefined
  }

  removeAllChangeListeners(): void {
    while (this.changeListeners[0]) this.removeChangeListener(this.changeListeners[0])
  }

  _emitChange(change: CookieChangeOptions): void {
    for (const listener of this.changeListeners) listener(change)
  }
}

/** Writes text, or removes for `undefined`. In a page, only a write that reads back is kept and told. */
function write(
  jar: UniversalCookies,
  change: Required<CookieChangeOptions>,
  after: Texts,
  text?: string,
): void {
  if (!jar.HAS_DOCUMENT_COOKIE) {
    jar.cookies = after
    return jar._emitChange(change)
  }
  const { name, options } = change
  const line = toLine(name, text ?? '', options)
  sendLine(line)
  const wanted = text === undefined ? text : textsOf(toSnapshot(line.split(';', 1)[0]!))[name]
  try {
    if (readPage()[name] !== wanted) return jar.update()
    jar.cookies = wanted === undefined ? after : { ...after, [name]: wanted }
    jar._emitChange(change)
  } finally {
    pageStore.refresh()
  }
}

const ownText = (texts: Texts, name: string): unknown =>
  Object.hasOwn(texts, name) ? texts[name] : undefined
