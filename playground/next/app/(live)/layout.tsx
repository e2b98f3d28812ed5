import { themeCookie } from 'livejar'
import { CookiesProvider } from 'livejar/next'
import { Suspense, type ReactElement, type ReactNode } from 'react'
import { note, tags, user } from '../cookies'

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <CookiesProvider pick={[themeCookie, note, tags, user]} refresh>
      {/* With cacheComponents, whatever reads a cookie needs a boundary above it. */}
      {process.env.CACHE_COMPONENTS ? <Suspense>{children}</Suspense> : children}
    </CookiesProvider>
  )
}
