import { createServerJar } from 'livejar/server'
import { text } from 'node:stream/consumers'
import { theme } from '../cookies'
import { Home, otherTheme } from '../Home.jsx'
import { getServerSideProps as fromManual } from '../themeProps'

export async function getServerSideProps(context) {
  const { req, res, query } = context
  const { props } = await fromManual(context)
  const jar = createServerJar(req, { response: res })
  if ('echo' in query) jar.set(theme, otherTheme(jar.get(theme)))
  if (req.method === 'POST') {
    res.appendHeader('set-cookie', 'own=yes; Path=/')
    if ((await text(req)).includes('redirect'))
      return { redirect: { destination: '/', statusCode: 303 } }
  }
  return { props: { ...props, onServer: jar.get(theme) } }
}

export default function Page({ onServer }) {
  return <Home theme={theme} onServer={onServer} action="/" />
}
