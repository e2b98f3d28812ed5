import { createCookie, data, redirect } from 'react-router'
import { Home, otherTheme } from '../../Home.jsx'
import { jarContext, theme } from '../cookies'

export function loader({ request, context }) {
  const jar = context.get(jarContext)
  if (request.url.includes('echo')) jar.set(theme, otherTheme(jar.get(theme)))
  return jar.get(theme)
}

export async function action({ request, context }) {
  const form = await request.formData()
  context.get(jarContext).set(theme, form.get('theme'))
  const headers = { 'set-cookie': await createCookie('own').serialize('yes') }
  return form.has('redirect') ? redirect('/', { headers }) : data(null, { headers })
}

export default function Page({ loaderData }) {
  return <Home theme={theme} onServer={loaderData} action="/?index" />
}
