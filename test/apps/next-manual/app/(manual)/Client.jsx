'use client'

import Link from 'next/link'
import { useActionState } from 'react'
import { Buttons, Home } from '../../Home.jsx'
import { lang } from './cookies'

const ToLink = (props) => <Link prefetch={false} {...props} />

export function Client({ loaded, act }) {
  const [error, action] = useActionState(act)
  return (
    <Home lang={lang} loaded={loaded} action="/post" Link={ToLink}>
      <form action={action} children={<Buttons error={error} />} />
    </Home>
  )
}
