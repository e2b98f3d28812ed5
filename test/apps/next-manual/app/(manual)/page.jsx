import { themeCookie } from 'livejar'
import { getCookieJar } from 'livejar/next'
import { redirect } from 'next/navigation'
import { load } from '../../play.js'
import { Client } from './Client.jsx'
import { lang } from './cookies'

async function act(_, form) {
  'use server'
  ;(await getCookieJar()).set(lang, 'fr')
  return form.get('intent') === 'fail' ? 'Wrong' : redirect('/slow')
}

export default async function Page() {
  return <Client loaded={load(await getCookieJar(), '', themeCookie)} act={act} />
}
