import {
  getCurrentInstance,
  getCurrentScope,
  isRef,
  onScopeDispose,
  queuePostFlushCb,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import type { InitialOption } from '../../core/binding/initial.js'
import { textIn, type Provided } from '../../core/binding/provided.js'
import { claimSnapshot, noteChange, type RenderCause } from '../../core/binding/renderCause.js'
import type { BasicJar, ReadingJar } from '../../core/jar/basicJar.js'
import { toDefinition, type Cookie, type CookieDefinition } from '../../core/typed/definition.js'
import { injectJars } from './context.js'
import {
  afterHydration,
  createIsSameRender,
  hydratingComponent,
  renderingComponent,
} from './render.js'

/** What the composables for one cookie share. Nothing of it is reactive. */
export interface CookieText<Jar = BasicJar> extends RenderCause {
  provided: Provided
  /** A new object whenever the composable is given another cookie. */
  definition: CookieDefinition
  /** Reads the jar again: once at most in a render, and at each call outside one. */
  readJar(): void
  /** The text for the present reader: the HTML's while it hydrates, and else the jar's. */
  text(): string | undefined
  /** Whether the scope has ended, after which `onChange` is told nothing. */
  hasEnded(): boolean
  /** Makes a write. From then on, the text is the jar's. */
  write<T>(action: (jar: Jar) => T): T
}

/**
 * Follows a cookie's text while the present scope lasts. `onChange` is told when it may have changed.
 *
 * @param pageJar For an app that provides none. It has just the methods that the caller needs.
 */
export function followText<Jar extends ReadingJar>(
  pageJar: Jar,
  cookie: MaybeRefOrGetter<Cookie>,
  options: (Partial<CookieDefinition> & InitialOption) | undefined,
  onChange: () => void,
): CookieText<Jar | BasicJar> {
  const provided = injectJars(cookie, options?.initial, () => [source.definition])
  const { jar = pageJar, htmlJar, onServer, mustNotListen } = provided
  const owner = getCurrentInstance()
  const scope = getCurrentScope()
  let ownerIsHydrating = !!(hydratingComponent() ?? provided.isHydratingVapor?.())
  /** The jar's text. Each signal and each write renews it, before any reader is told. */
  let jarText: string | undefined
  const isSameRender = createIsSameRender()

  function loadText(reuseSnapshot?: boolean): void {
    jarText = textIn(jar, source.definition, reuseSnapshot)
  }

  const source: CookieText<Jar | BasicJar> = {
    provided,
    definition: undefined!,
    hasChanged: false,
    readJar() {
      if (!isSameRender()) loadText(!!renderingComponent() && claimSnapshot(source, jar))
    },
    text() {
      // A store's ref can be live before a component that reads it has hydrated.
      const reader = hydratingComponent()
      const readerIsHydrating = reader && reader !== owner
      if (readerIsHydrating) queuePostFlushCb(onChange)
      const isHtml = onServer || ownerIsHydrating || readerIsHydrating
      return isHtml ? textIn(htmlJar, source.definition) : jarText
    },
    hasEnded: () => scope?.active === false,
    write(action) {
      ownerIsHydrating = false
      try {
        return action(jar)
      } finally {
        loadText(true)
      }
    },
  }

  /** Binds to a cookie until the returned function is called. */
  function subscribeTo(current: Cookie): () => void {
    source.definition = toDefinition(current, options)
    if (mustNotListen) return () => {}
    return jar.subscribe(source.definition.name, () => {
      noteChange(source)
      loadText(true)
      onChange()
    })
  }

  // A Vue watcher is slow to create, so skip it when the name cannot change.
  if (isRef(cookie) || typeof cookie === 'function') {
    watch(
      cookie,
      (current, _, onCleanup) => {
        const isFirst = !source.definition
        onCleanup(subscribeTo(current))
        if (isFirst) return
        loadText()
        onChange()
      },
      { immediate: true, flush: 'sync' },
    )
  } else {
    const stop = subscribeTo(cookie)
    if (scope) onScopeDispose(stop)
  }

  if (ownerIsHydrating) {
    afterHydration(() => {
      ownerIsHydrating = false
      loadText()
      onChange()
    })
  }

  return source
}
