'use client'

import { cookies } from 'livejar'
import { columns } from './cookies'

export function Switch() {
  return (
    <main>
      <button id="switch" onClick={() => cookies.set(columns, String(Math.random()))}>
        Switch
      </button>
      <button id="finish" onClick={() => cookies.set('done', '1')}>
        Finish
      </button>
    </main>
  )
}
