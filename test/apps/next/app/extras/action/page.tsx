import { getCookieJar } from 'livejar/next'
import { Suspense } from 'react'

async function act() {
  'use server'
  const jar = await getCookieJar()
  jar.set('empty', '')
  jar.remove('gone')
  jar.set('token', 'secret', { httpOnly: true })
}

async function Seen() {
  const jar = await getCookieJar()
  return (
    <main>
      <p id="seen">{JSON.stringify(jar.pick('empty', 'gone', 'token'))}</p>
      <form action={act}>
        <button id="act">Act</button>
      </form>
    </main>
  )
}

export default function Page() {
  return (
    <Suspense>
      <Seen />
    </Suspense>
  )
}
