import { createServerJar } from 'livejar/server'
import { fail, planIn, play, visit } from '../play.js'

export async function getServerSideProps({ req, res }) {
  const append = (line) => res.appendHeader('set-cookie', line)
  const tools = {
    jar: () => createServerJar(req, { response: res }),
    set: (name, value) => append(`${name}=${value}; Path=/`),
    remove: (name) => append(`${name}=; Path=/; Max-Age=0`),
    append,
    header: (name, value) => res.setHeader(name, value),
  }
  if (req.url.includes('visit')) return { props: { user: visit(tools.jar()) } }
  await play('handler', req.url, tools)
  return {
    body: () => ({ props: {} }),
    redirect: () => ({ redirect: { destination: '/', permanent: false } }),
    error: fail,
    404: () => ({ notFound: true }),
    async stream() {
      res.write('first chunk')
      res.flush()
      await play('streaming', req.url, tools)
      res.end()
      return { props: {} }
    },
  }[planIn(req.url).ending]()
}

export default function Page({ user }) {
  return user ?? null
}
