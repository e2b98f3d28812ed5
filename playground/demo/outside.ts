import { cookies } from 'livejar'
import { byId } from '../element.ts'
import { noteCookie } from './cookies.ts'
import { showRefusal, tryWrite } from './refusal.ts'

// #region
const writeBare = (): string => (document.cookie = `bare=${Date.now()}; Path=/`)
const askServer = (): Promise<Response> => fetch('/api/visit', { method: 'POST' })
const setBrief = (): boolean => cookies.set('brief', 'gone in 5 s', { maxAge: 5 })
const setTooLarge = (): boolean => cookies.set(noteCookie, 'é'.repeat(700))
// #endregion

// Not with livejar, as the point is that it finds these changes by itself.
const isThere = (name: string): boolean => `; ${document.cookie}`.includes(`; ${name}=`)

async function visitServer(): Promise<void> {
  const { ok, status } = await askServer()
  if (!ok) throw new Error(`The server answered ${status}.`)
  tryWrite(() => isThere('from_server'))
}

export function connectOutsideButtons(): void {
  byId('bare').onclick = () => {
    writeBare()
    tryWrite(() => isThere('bare'))
  }
  byId('server').onclick = () => visitServer().catch(showRefusal)
  byId('expiring').onclick = () => tryWrite(setBrief)
  byId('oversized').onclick = () => tryWrite(setTooLarge)
}
