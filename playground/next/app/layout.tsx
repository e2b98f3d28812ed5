import { ThemeScript } from 'livejar/react'
import Link from 'next/link'
import type { ReactElement, ReactNode } from 'react'
import './style.css'

export const metadata = { title: 'livejar in Next.js', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }): ReactElement {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <ThemeScript />
      </head>
      <body>
        <header>
          <h1>livejar in Next.js</h1>
          <nav>
            <Link href="/" prefetch={false}>
              Home
            </Link>
            <Link href="/account" prefetch={false}>
              Account
            </Link>
            <Link href="/static" prefetch={false}>
              Static
            </Link>
            <a href="/" target="_blank">
              Second tab
            </a>
          </nav>
        </header>
        {children}
      </body>
    </html>
  )
}
