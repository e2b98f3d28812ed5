import { useImperativeHandle, useState } from 'react'

type Cleanup = (() => void) | void

/**
 * `useLayoutEffect`, of which React 18 warns in any server render, also in a test that has a DOM.
 * An imperative handle is made at the same moment, and gets no warning.
 */
export function useEffectBeforePaint(effect: () => Cleanup, dependencies: unknown[]): void {
  // React gives this ref what the effect has returned, and `null` when it is time to clean up.
  const [ref] = useState(() => {
    let cleanup: Cleanup
    return (handle: Cleanup | null) => {
      if (handle === null) cleanup?.()
      else cleanup = handle
    }
  })
  // eslint-disable-next-line react-hooks/exhaustive-deps -- They are the caller's.
  useImperativeHandle(ref, effect, dependencies)
}
