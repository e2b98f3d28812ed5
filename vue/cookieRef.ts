import {
  callWithErrorHandling,
  customRef,
  getCurrentInstance,
  getCurrentScope,
  isRef,
  onMounted,
  onScopeDispose,
  queuePostFlushCb,
  toRaw,
  toValue,
  watch,
  type ErrorCodes,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { attempt } from '../core/attempt.js'
import { htmlJarOf, type InitialOption } from '../core/binding/initial.js'
import { setOrRemove, textIn } from '../core/binding/provided.js'
import { warnOfUnsteadyDefault, withChecks } from '../core/binding/warnings.js'
import { basicJar } from '../core/jar/basicJar.js'
import { hasPage } from '../core/page/document.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../core/typed/definition.js'
import { fromText, toText } from '../core/typed/value.js'
import { injectProvided } from './context.js'
import { watchEdits, type Adopt } from './edits.js'
import { hydratingComponent, trackRenders } from './render.js'
import { warnOfLateEdit } from './warnings.js'

/** What Vue tells an error handler of an error in a watcher. */
const IN_WATCHER = 3 as ErrorCodes

/** The ref behind `useCookie`. It asks the jar once in each render, and at each read outside one. */
export function createCookieRef(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition> & InitialOption,
): Ref<unknown> {
  const {
    jar = basicJar,
    htmlJar: provided,
    onServer = !hasPage(),
    mustNotListen,
  } = injectProvided(cookie)
  let htmlJar = htmlJarOf(options?.initial, provided)
  try {
    if (process.env.NODE_ENV !== 'production')
      htmlJar = withChecks(htmlJar, options?.initial, jar, () => [definition])
  } catch {}
  const owner = getCurrentInstance()
  let ownerIsHydrating = !!hydratingComponent()
  let definition: CookieDefinition
  /** The jar's text. Each signal and each write renews it, before any reader is told. */
  let live: string | undefined
  /** What `value` was parsed from, or `null` if it must be parsed again. */
  let text: string | undefined | null = null
  let value: unknown
  /** The value of a write that is under way. */
  let written: unknown
  let adopt: Adopt | undefined
  let trigger: () => void
  const isSameRender = trackRenders()

  const ask = (reuse?: boolean): string | undefined => (live = textIn(jar, definition, reuse))

  /** The value for the present reader: the HTML's while it hydrates, and else the jar's. */
  function load(): unknown {
    // A store's ref can be live before a component that reads it has hydrated.
    const reader = hydratingComponent()
    const readerIsHydrating = reader && reader !== owner
    if (readerIsHydrating) queuePostFlushCb(trigger)
    const latest =
      onServer || ownerIsHydrating || readerIsHydrating ? textIn(htmlJar, definition) : live
    if (latest === text) return value
    try {
      if (process.env.NODE_ENV !== 'production') {
        if (!written) warnOfLateEdit(value, definition.name)
        if (latest === undefined) warnOfUnsteadyDefault(toValue(cookie), options)
      }
    } catch {}
    text = latest
    value = fromText(definition, text)
    if (typeof value === 'object') adopt ??= watchEdits(saveEdit)
    if (adopt) value = adopt(value, written)
    return value
  }

  function save(next?: unknown, undo?: () => void): void {
    const before = text
    let stored = false
    ownerIsHydrating = false
    written = next
    try {
      stored = setOrRemove(jar, definition, toRaw(next) ?? undefined)
    } finally {
      if (!stored) undo?.()
      ask(true)
      load()
      written = undefined
      // After a refusal, this puts the old text back in a `v-model`.
      if (!stored || text !== before) trigger()
    }
  }

  function assign(next: unknown): void {
    // `v-model` gives '' for a number field that is empty, or holds only a sign.
    const isBlankNumber =
      next === '' &&
      attempt(() => toText(definition, next)) === undefined &&
      typeof (load() ?? 0) === 'number'
    if (!isBlankNumber) save(next)
    // A removal would bring the default back into the field, under the user's fingers.
    else if (definition.default === undefined) save()
  }

  function saveEdit(undo: () => void): void {
    text = null
    callWithErrorHandling(save, owner, IN_WATCHER, [value, undo])
  }

  /** Binds the ref to a cookie until the returned function is called. */
  function follow(current: Cookie): () => void {
    definition = toDefinition(current, options)
    if (mustNotListen) return () => {}
    return jar.subscribe(definition.name, () => {
      ask(true)
      load()
      trigger()
    })
  }

  const ref = customRef((track, triggerReaders) => {
    trigger = triggerReaders
    return {
      get() {
        track()
        if (!isSameRender()) ask()
        return load()
      },
      set: assign,
    }
  })

  // A Vue watcher is slow to create, so skip it when the name cannot change.
  if (isRef(cookie) || typeof cookie === 'function') {
    watch(
      cookie,
      (current, _, onCleanup) => {
        onCleanup(follow(current))
        text = null
        ask()
        load()
        trigger()
      },
      { immediate: true, flush: 'sync' },
    )
  } else {
    const stop = follow(cookie)
    if (getCurrentScope()) onScopeDispose(stop)
  }

  if (ownerIsHydrating) {
    onMounted(() => {
      ownerIsHydrating = false
      if (ask() !== text) trigger()
    })
  }
  return ref
}
