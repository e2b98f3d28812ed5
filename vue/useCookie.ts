import {
  customRef,
  onMounted,
  queuePostFlushCb,
  ref,
  toValue,
  watch,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'
import { pageAccess } from '../core/jar/pageAccess.js'
import {
  toDefinition,
  type Codec,
  type Cookie,
  type CookieDefinition,
  type CookieOptions,
  type Present,
  type Typed,
} from '../core/typed/definition.js'
import { fingerprint, fromText } from '../core/typed/value.js'
import { injectSource } from './context.js'
import { hydratingComponent } from './hydration.js'

/** A cookie as a ref. Assigning `undefined` or `null` removes the cookie. */
export interface CookieRef<Value> extends Omit<Ref<Value>, 'value'> {
  get value(): Value
  set value(next: Value | null | undefined)
}

/**
 * One cookie as a writable ref. It follows the cookie when it is set, removed or expires, in this
 * tab or another. Changing a field of an object value writes the cookie too.
 *
 * @example
 * const lang = useCookie('lang', { default: 'en', expires: 365 })
 * lang.value = 'fr'
 */
export function useCookie<T = string>(
  cookie: MaybeRefOrGetter<string>,
  options: CookieOptions<T> & { default: NoInfer<T> } & Typed<T>,
): CookieRef<T>
export function useCookie<T>(
  cookie: MaybeRefOrGetter<string>,
  options: CookieOptions<T> & { codec: Codec<T> },
): CookieRef<T | undefined>
export function useCookie(
  cookie: MaybeRefOrGetter<string>,
  options?: CookieOptions,
): CookieRef<string | undefined>
export function useCookie<Value>(
  cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
  options: CookieOptions<Present<Value>> & { default: Present<Value> },
): CookieRef<Present<Value>>
export function useCookie<Value>(
  cookie: MaybeRefOrGetter<CookieDefinition<Value>>,
  options?: CookieOptions<Present<Value>>,
): CookieRef<Value>
export function useCookie(
  cookie: MaybeRefOrGetter<Cookie>,
  options?: Partial<CookieDefinition>,
): CookieRef<unknown> {
  const { access = pageAccess, served, onServer } = injectSource()
  const owner = hydratingComponent()
  const shown = ref<unknown>()
  let showServed: unknown = onServer || owner
  let definition: CookieDefinition
  /** What `shown` holds. Reading it here keeps an effect that writes from depending on the ref. */
  let held: unknown
  let render: () => void

  const servedValue = (): unknown => fromText(definition, served?.text(definition))

  // An object that already says what the cookie says is kept, so references to it stay live.
  function load(reuse?: boolean): void {
    const value = showServed ? servedValue() : fromText(definition, access.text(definition, reuse))
    if (fingerprint(definition, value) !== fingerprint(definition, held)) shown.value = held = value
  }

  function goLive(): void {
    showServed = false
    load(true)
  }

  function save(value: unknown): void {
    let stored = false
    try {
      stored = access.write(definition, value ?? undefined)
    } finally {
      // After a refusal, this undoes a nested change and puts the old text back in a `v-model`.
      goLive()
      if (!stored) render()
    }
  }

  watch(
    () => toValue(cookie),
    (current, _, onCleanup) => {
      definition = toDefinition(current, options)
      load()
      onCleanup(access.listen(definition.name, () => load(true)))
    },
    { immediate: true, flush: 'sync' },
  )

  // When a deep watcher fires on the object that it saw last, a field was changed. Its own
  // `previous` argument is out of date after a callback that replaced the object.
  let seen = shown.value
  watch(
    shown,
    (value) => {
      const edited = value === seen
      seen = value
      if (edited) save(held)
    },
    { flush: 'sync', deep: true },
  )
  if (owner) onMounted(goLive)

  return customRef((track, trigger) => {
    render = trigger
    return {
      get() {
        track()
        // A store's ref can be live before a component that reads it has hydrated.
        const reader = hydratingComponent()
        if (!reader || reader === owner) return shown.value
        queuePostFlushCb(trigger)
        return servedValue()
      },
      set: save,
    }
  })
}
