import { cookies } from 'livejar'
import { createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createApp } from 'vue'
import { byId } from '../element.ts'
import { noteCookie } from './cookies.ts'
import { CookieTable } from './CookieTable.tsx'
import { logChange } from './log.ts'
import { ReactPanel } from './ReactPanel.tsx'
import { showRefusal, tryWrite } from './refusal.ts'
import VuePanel from './VuePanel.vue'

createRoot(byId('react')).render(createElement(StrictMode, null, createElement(ReactPanel)))
createRoot(byId('table')).render(createElement(StrictMode, null, createElement(CookieTable)))

const app = createApp(VuePanel)
app.config.errorHandler = showRefusal
// An assignment through v-model happens outside Vue's error handling.
addEventListener('error', ({ error }) => showRefusal(error))
app.mount(byId('vue'))

cookies.subscribe(logChange)
cookies.subscribe(() => showRefusal())

byId('bare').onclick = () => (document.cookie = `bare=${Date.now()}; Path=/`)
byId('server').onclick = () => fetch('/api/visit', { method: 'POST' }).catch(showRefusal)
byId('expiring').onclick = () => tryWrite(() => cookies.set('brief', 'gone in 5 s', { maxAge: 5 }))
byId('oversized').onclick = () => tryWrite(() => cookies.set(noteCookie, 'é'.repeat(700)))
