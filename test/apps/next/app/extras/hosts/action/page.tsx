import { handle } from '../tools'

async function act(form: FormData) {
  'use server'
  await handle(String(form.get('url')))
}

export default function Page() {
  return <form action={act} />
}
