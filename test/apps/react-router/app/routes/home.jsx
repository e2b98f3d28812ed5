import { themeCookie } from 'livejar'
import { createCookie, data, Form, Link, redirect } from 'react-router'
import { Buttons, Home } from '../../Home.jsx'
import { load } from '../../play.js'
import { jarContext, lang } from '../cookies'

// Middleware writes, as the manual says: a loader's write would come after the root's pick.
export const middleware = [
  ({ request, context }) => void load(context.get(jarContext), request.url, themeCookie),
]
export const loader = ({ context }) => load(context.get(jarContext), '', themeCookie)

export async function action({ request, context }) {
  const intent = (await request.formData()).get('intent')
  context.get(jarContext).set(lang, 'fr')
  const headers = { 'set-cookie': await createCookie('own').serialize('yes') }
  if (intent === 'fail') return data('Wrong', { status: 400 })
  if (intent === 'render') return data(null, { headers })
  return redirect(intent === 'slow' ? '/slow' : '/', { headers })
}

const ToLink = ({ href, ...props }) => <Link to={href} {...props} />

export default function Page({ loaderData, actionData }) {
  return (
    <Home lang={lang} loaded={loaderData} action="/?index" Link={ToLink}>
      <Form method="post">
        <Buttons error={actionData} />
        <button id="stay" name="intent" value="render" children="Stay" />
      </Form>
    </Home>
  )
}
