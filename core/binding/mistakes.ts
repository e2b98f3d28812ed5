// When no overload fits a call, the compiler shows the error of the last one that it has tried. So each
// hook has two more that nothing fits, and whose errors point at the mistake. They return `unknown`, so
// that a wrapper or a mock still has the hook's type.
//
// They must not be last for `Parameters` and `ReturnType`. So the hook's type is an interface that is
// declared twice: the compiler tries the later declaration first, but takes it for the last.
// Relies on private details of TypeScript: the order in which it tries an interface's overloads.
import type { Codec, CookieDefinition, Default, Present, Typed } from '../typed/definition.js'
import type { HookOptions } from './initial.js'

/** No argument has this. The compiler names it only if it finds nothing else wrong. */
interface Unmatched {
  readonly fitsAnOverload: never
}

interface Advice<Text> {
  advice: Text
}

type DefaultFor<T> = string extends T
  ? T extends string
    ? string | Advice<'A default that is not text needs a codec: boolean(), number() or json()'>
    : Default<T>
  : Default<T>

interface OptionsForName<T> extends Omit<HookOptions<T>, 'codec' | 'default'> {
  codec?: Codec<T> | undefined
  default?: NoInfer<DefaultFor<T>> | (() => NoInfer<T>) | undefined
}

/** Refuses what may be a name or a definition, as options of the type `any` would let that through. */
export type OfOneKind<C> = [C] extends [string] ? unknown : [C] extends [object] ? unknown : never

/** The options of a call that is wrong. */
export type MistakenOptions<T, C> = ([C] extends [CookieDefinition<infer Value>]
  ? HookOptions<Present<Value>>
  : OptionsForName<T> & NoInfer<Typed<T>>) &
  Unmatched

/** The only argument of a call that is wrong. `Expected` is what it should be. */
export type MistakenCookie<T, Expected> = [T] extends [never]
  ? Expected & Unmatched
  : Expected &
      Advice<'A type argument parses nothing. Give a codec in the options, or for text leave it out'>
