import { CookiesProvider } from 'livejar/next'
import { Suspense } from 'react'
import { columns } from './cookies'
import { Switch } from './Switch'

export default function Layout({ children }) {
  return (
    <CookiesProvider pick={[columns, 'tick', 'done']} refresh>
      <Switch />
      <Suspense>{children}</Suspense>
    </CookiesProvider>
  )
}
