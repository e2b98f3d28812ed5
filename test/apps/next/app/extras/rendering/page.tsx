import { getCookieJar } from 'livejar/next'
import { Suspense } from 'react'

async function Writer() {
  const jar = await getCookieJar()
  try {
    return String(jar.set('a', '1'))
  } catch (error) {
    return `${error.code}: ${error.message}`
  }
}

export default function Page() {
  return (
    <Suspense>
      <Writer />
    </Suspense>
  )
}
