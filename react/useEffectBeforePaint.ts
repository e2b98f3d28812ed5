import { useImperativeHandle, useState } from 'react'

type Cleanup = (() => void) | void

/** A handle's ref gets what its effect has returned, and `null` when the handle is taken away. */
function createCleanupRef(): (handle: Cleanup | null) => void {
  let cleanup: Cleanup
  return (handle) => {
    if (handle === null) cleanup?.()
    else cleanup = handle
  }
}

/**
 * `useLayoutEffect`, of which React 18 warns in any server render, also in a test that has a DOM.
 * An imperative handle is made at the same moment, and gets no warning.
 */
export function useEffectBeforePaint(effect: () => Cleanup, dependencies: unknown[]): void {
  const [ref] = useState(createCleanupRef)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- They are the caller's.
  useImperativeHandle(ref, effect, dependencies)
}
