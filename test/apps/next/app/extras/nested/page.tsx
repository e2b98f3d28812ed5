import { CookiesProvider } from 'livejar/next'
import { Suspense } from 'react'
import { InBrowser } from '../../(live)/InBrowser'
import { themeCookie as theme } from 'livejar'
import { note } from '../../cookies'

export default function Page() {
  return (
    <CookiesProvider pick={[theme, 'sid']}>
      <CookiesProvider pick={[note]}>
        <Suspense>
          <main>
            <InBrowser />
          </main>
        </Suspense>
      </CookiesProvider>
    </CookiesProvider>
  )
}
