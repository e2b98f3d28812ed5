// The set-up that came before livejar/next.
import { CookiesProvider } from 'livejar/react'
import { createServerJar } from 'livejar/server'
import { headers } from 'next/headers'
import { Suspense } from 'react'
import { InBrowser } from '../../(live)/InBrowser'
import { themeCookie as theme } from 'livejar'
import { note } from '../../cookies'

async function Provided() {
  const jar = createServerJar(await headers())
  return (
    <CookiesProvider initial={jar.pick(theme, note)}>
      <main>
        <InBrowser />
      </main>
    </CookiesProvider>
  )
}

export default function Page() {
  return (
    <Suspense>
      <Provided />
    </Suspense>
  )
}
