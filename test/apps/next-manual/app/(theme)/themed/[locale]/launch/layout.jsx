import { Suspense } from 'react'

// The page then hydrates after the root layout.
export default function Layout({ children }) {
  return <Suspense>{children}</Suspense>
}
