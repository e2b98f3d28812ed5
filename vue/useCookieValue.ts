// Relies on private details of Pinia: a ref with an `effect` is a getter.
import { computed, shallowRef, toRef, type ComputedRef, type MaybeRefOrGetter } from 'vue'
import type { InitialOption } from '../core/binding/initial.js'
import { createReadValue, selectOrKeep, toSelector } from '../core/binding/selection.js'
import { readingJar } from '../core/jar/basicJar.js'
import type { Cookie, CookieValue } from '../core/typed/definition.js'
import { followText } from './lib/cookieText.js'

/** A selector's error. Thrown inside a computed, it would not reach the component that reads the ref. */
class Failure {
  error: unknown
  constructor(error: unknown) {
    this.error = error
  }
}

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

  /** The selector's result, or a `Failure`. */
  function resultFor(text: string | undefined): unknown {
    // This read makes the caller depend on it.
    void signal.value
    try {
      last = selectOrKeep(selector, readValue(source.definition, text), last)
      return last
    } catch (error) {
      return new Failure(error)
    }
  }

  // A computed is lazy, so a card that its parent removes never runs its selector on the new value.
  const selected = computed(() => resultFor(heard!.text))

  function outcomeNow(): unknown {
    source.readJar()
    const text = source.text()
    heard ??= { text }
    if (text === heard.text) return selected.value
    // This reader is hydrating, or has found a change that the jar has yet to tell of.
    const outcome = resultFor(text)
    // This card's row may have gone. Its parent hears of that in a moment, and will remove it.
    return outcome instanceof Failure && !source.hasEnded() ? selected.value : outcome
  }

  function read(): unknown {
    const outcome = outcomeNow()
    if (outcome instanceof Failure) throw outcome.error
    return outcome
  }

  // Pinia takes a ref with an `effect` for a getter. As state, it would be sent to the page and assigned.
  return Object.assign(toRef(read), { effect: true })
}
