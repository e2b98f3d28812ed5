// React 18 warns of `useLayoutEffect` in a server render. These are two ways around that.
import { useEffect, useImperativeHandle, useLayoutEffect, useState } from 'react'
import { hasPage } from '../../core/page/document.js'

type Cleanup = (() => void) | void

/**
 * For the react-cookie drop-in, which cannot use the one below. With no DOM, as in React Native, it would
 * then run sooner than the original's listeners do, and on Preact before 10.7 it would never clean up.
 */
export const useLayoutEffectInPage: typeof useEffect = (effect, dependencies) =>
  (hasPage() ? useLayoutEffect : useEffect)(effect, dependencies)

/**
 * A layout effect that gets no warning, even from a server render in a test that has a DOM. It is an
 * imperative handle, which React makes at the same moment.
 */
export function useQuietLayoutEffect(effect: () => Cleanup, dependencies: unknown[]): void {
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
