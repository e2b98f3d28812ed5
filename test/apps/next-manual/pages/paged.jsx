import { themeCookie } from 'livejar'
import { createServerJar } from 'livejar/server'
import Link from 'next/link'
import Router from 'next/router'
import { text } from 'node:stream/consumers'
import { lang } from '../app/cookies'
import { Home, ScriptForm } from '../Home.jsx'
import { load } from '../play.js'

export async function getServerSideProps({ req, res }) {
  const jar = createServerJar(req, { response: res })
  if (req.method === 'POST') {
    jar.set(lang, 'fr')
    res.appendHeader('set-cookie', 'own=yes; Path=/')
    const destination = { 'intent=redirect': '/paged', 'intent=slow': '/slow-paged' }[
      await text(req)
    ]
    if (destination) return { redirect: { destination, statusCode: 303 } }
  }
  return {
    props: { loaded: load(jar, req.url, themeCookie), initial: jar.pick(lang, themeCookie) },
  }
}

const post = (intent) =>
  fetch('/paged', { method: 'POST' }).then(() => intent === 'fail' && 'Wrong')
const ToLink = ({ href, ...props }) => <Link href={`${href}-paged`} {...props} />

export default function Page({ loaded }) {
  return (
    <Home lang={lang} loaded={loaded} action="/paged" Link={ToLink}>
      <ScriptForm post={post} navigate={(path) => Router.push(`${path}-paged`)} />
    </Home>
  )
}
