import { createFileRoute, redirect } from '@tanstack/react-router'
import { createServerFn } from '@tanstack/react-start'
import { setCookie } from '@tanstack/react-start/server'
import { Home, otherTheme } from '../../Home.jsx'
import { theme } from '../cookies'

const readTheme = createServerFn()
  .validator((echoes) => echoes)
  .handler(({ context: { jar }, data: echoes }) => {
    if (echoes) jar.set(theme, otherTheme(jar.get(theme)))
    return jar.get(theme)
  })

export const Route = createFileRoute('/')({
  loader: ({ location }) => readTheme({ data: location.href.includes('echo') }),
  component: () => <Home theme={theme} onServer={Route.useLoaderData()} action="/" />,
  server: {
    handlers: {
      async POST({ request, context, next }) {
        const form = await request.formData()
        context.jar.set(theme, form.get('theme'))
        setCookie('own', 'yes')
        return form.has('redirect') ? redirect({ to: '/', statusCode: 303 }) : next()
      },
    },
  },
})
