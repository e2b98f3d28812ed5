import Link from 'next/link'
import { cookies } from 'next/headers'
import { ThemeScript } from 'livejar/react'
import { Refresh } from '../../Refresh'
import { Switch } from '../../Switch'

export default async function Layout({ children, params }) {
  const { locale } = await params
  const font = (await cookies()).get('font')?.value ?? 'sans'
  return (
    <html lang={locale} className={font} suppressHydrationWarning>
      <head>
        <link rel="icon" href="data:," />
        <ThemeScript defaultTheme="light" storageKey="old-theme" disableTransitionOnChange />
      </head>
      <body>
        <Link id="locale" href="/themed/fr">
          French
        </Link>
        <Link id="missing" href="/themed/en/missing">
          Missing
        </Link>
        <Link id="to-launch" href="/themed/en/launch">
          Launch
        </Link>
        <Switch />
        <Refresh />
        <main>{children}</main>
      </body>
    </html>
  )
}
