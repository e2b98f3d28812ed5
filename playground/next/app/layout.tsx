import { CookiesProvider } from 'livejar/react'
import { createServerJar } from 'livejar/server'
import { headers } from 'next/headers'
import type { ReactElement, ReactNode } from 'react'
import { note, theme } from './cookies'
import './style.css'

export default async function Layout(props: { children: ReactNode }): Promise<ReactElement> {
  const jar = createServerJar(await headers())
  return (
    <html lang="en">
      <body>
        <CookiesProvider initial={jar.pick(theme, note)}>{props.children}</CookiesProvider>
      </body>
    </html>
  )
}
