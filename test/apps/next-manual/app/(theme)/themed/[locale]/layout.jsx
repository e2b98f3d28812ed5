import Link from 'next/link'
import { cookies } from 'next/headers'
import { ThemeScript } from 'livejar/react'
import { Refresh } from '../../Refresh'

export default async function Layout({ children, params }) {
  const { locale } = await params
  const font = (await cookies()).get('font')?.value ?? 'sans'
  return (
    <html lang={locale} className={font} suppressHydrationWarning>
      <head>
        <link rel="icon" href="data:," />
        <ThemeScript />
      </head>
      <body>
        <Link id="locale" href="/themed/fr">
          French
        </Link>
        <Link id="missing" href="/themed/en/missing">
          Missing
        </Link>
        <Refresh />
        <main>{children}</main>
      </body>
    </html>
  )
}
