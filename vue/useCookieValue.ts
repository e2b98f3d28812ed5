// Relies on private details of Pinia: a ref with an `effect` is a getter.
import { computed, shallowRef, toRef, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import type { InitialOption } from '../core/binding/initial.js'
import { createReadValue, selectOrKeep, toSelector } from '../core/binding/selection.js'
import { readingJar } from '../core/jar/basicJar.js'
import type { Cookie, CookieValue } from '../core/typed/definition.js'
import { followText } from './lib/cookieText.js'

/**
 * Reads a cookie, or with `select` one part of it, as a read-only ref. It wakes its readers only when
 * the result differs in content. Lists and plain objects are frozen, as all readers share them. To write,
 * use the jar's `set` or `update`.
 *
 * @example
 * const quantity = useCookieValue(cart, (lines) => lines.find((line) => line.id === props.id)?.qty ?? 0)
 */
export function useCookieValue<C extends Cookie, Result>(
  cookie: MaybeRefOrGetter<C>,
  select: (value: CookieValue<C>) => Result,
  options?: InitialOption,
): ComputedRef<Result>
export function useCookieValue<C extends Cookie, Result = never>(
  cookie: MaybeRefOrGetter<C>,
  select?: (value: CookieValue<C>) => Result,
  options?: InitialOption,
): ComputedRef<CookieValue<C> | Result>
export function useCookieValue(
  cookie: MaybeRefOrGetter<Cookie>,
  select?: unknown,
  options?: InitialOption,
): unknown {
  const selector = toSelector(select)
  const initial = options?.initial
  const source = followText(
    readingJar,
    cookie,
    initial === undefined ? undefined : { initial },
    onChange,
  )
  const readValue = createReadValue(source.provided)
  const signal = shallowRef()
  /** The text when the jar last told of a change, or else at the first read. */
  let heard: { text: string | undefined } | undefined
  let last: unknown

  function onChange(): void {
    if (!heard) return
    heard = { text: source.text() }
    // Not `triggerRef`, which in Vue 3.4 makes the effect that has written the cookie depend on this.
    signal.value = heard
  }

  function resultFor(text: string | undefined): unknown {
    // This read makes the caller depend on it.
    void signal.value
    last = selectOrKeep(selector, readValue(source.definition, text), last)
    return last
  }

  // A computed is lazy, so a card that its parent removes never runs its selector on the new value.
  const selected = computed(() => resultFor(heard!.text))

  function read(): unknown {
    source.readJar()
    const text = source.text()
    heard ??= { text }
    if (text === heard.text) return selected.value
    // This reader is hydrating, or has found a change that the jar has yet to tell of.
    try {
      return resultFor(text)
    } catch (error) {
      if (source.hasEnded()) throw error
      // This card's row may have gone. Its parent hears of that in a moment, and will remove it.
      return selected.value
    }
  }

  // Pinia takes a ref with an `effect` for a getter. As state, it would be sent to the page and assigned.
  return Object.assign(toRef(read), { effect: true })
}
