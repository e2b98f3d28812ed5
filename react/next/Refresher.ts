import { useRouter } from 'next/navigation.js'
import { useEffect, useRef, useState, useTransition } from 'react'
import { getCookie } from '../../core/page/functions.js'
import { startRefresher } from '../../core/refresh/refresher.js'
import type { NamedText } from '../../core/binding/record.js'

export interface RefresherProps {
  watched: string[]
  /** The watched cookies that are picked, as the server read them with the default encoding. */
  rendered: PromiseLike<NamedText[]> | undefined
}

/**
 * Renders server components again when a watched cookie changes. In Next.js 16.2.6 alone, a refresh during a
 * slow navigation makes Back skip a page, as a bare `router.refresh()` does.
 */
export function Refresher({ watched, rendered: latest }: RefresherProps): null {
  const router = useRouter()
  const [isPending, startTransition] = useTransition()
  const finish = useRef<() => void>(undefined)
  const [rendered] = useState(() => latest)
  const names = JSON.stringify(watched)

  useEffect(() => {
    if (!isPending) finish.current?.()
  }, [isPending])

  useEffect(() => {
    const refresh = (): Promise<void> =>
      new Promise((resolve) => {
        finish.current = resolve
        startTransition(() => router.refresh())
      })
    const { noteChange, stop } = startRefresher(JSON.parse(names), refresh)
    // A cookie may have changed between the render and now.
    rendered?.then(
      (texts) => {
        for (const [name, text] of texts) if ((getCookie(name) ?? null) !== text) noteChange(name)
      },
      () => {},
    )
    return stop
  }, [names, router, rendered])
  return null
}
