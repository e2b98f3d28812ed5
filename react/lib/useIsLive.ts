import { useSyncExternalStore } from 'react'

const listenToNothing = () => (): void => {}

/** False on a server and while hydrating. React decides that as it does for the hooks, in the same render. */
export const useIsLive = (): boolean =>
  useSyncExternalStore(
    listenToNothing,
    () => true,
    () => false,
  )
