import { createFileRoute, Link, redirect, useNavigate } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/react-start'
import { setCookie } from '@tanstack/react-start/server'
import { themeCookie } from 'livejar'
import { Home, ScriptForm } from '../../Home.jsx'
import { load } from '../../play.js'
import { lang } from '../cookies'

const read = createServerFn()
  .validator((url) => url)
  .handler(({ context, data }) => load(context.jar, data, themeCookie))

const post = createServerFn({ method: 'POST' })
  .validator((intent) => intent)
  .handler(({ context, data }) => (context.jar.set(lang, 'fr'), data === 'fail' ? 'Wrong' : ''))

const ToLink = ({ href, ...props }) => <Link to={href} {...props} />

function Page() {
  const navigate = useNavigate()
  return (
    <Home lang={lang} loaded={Route.useLoaderData()} action="/" Link={ToLink}>
      <ScriptForm post={(data) => post({ data })} navigate={(to) => navigate({ to })} />
    </Home>
  )
}

export const Route = createFileRoute('/')({
  loader: ({ location }) => read({ data: location.href }),
  component: Page,
  server: {
    handlers: {
      async POST({ request, context, next }) {
        const intent = (await request.formData()).get('intent')
        context.jar.set(lang, 'fr')
        setCookie('own', 'yes')
        if (intent === 'render') return next()
        return redirect({ to: intent === 'slow' ? '/slow' : '/', statusCode: 303 })
      },
    },
  },
})
