import { themeCookie } from 'livejar'
import { getCookieJar } from 'livejar/next'
import type { ReactElement } from 'react'
import { note } from '../cookies'
import { removeNote, saveNote, signIn } from './actions'
import { InBrowser } from './InBrowser'

export default async function Page(): Promise<ReactElement> {
  const jar = await getCookieJar()
  return (
    <main>
      <InBrowser />
      <section>
        <h2>On the server</h2>
        <p>This server component renders again when a cookie changes.</p>
        <dl>
          <dt>Theme</dt>
          <dd id="server-theme">{jar.get(themeCookie)}</dd>
          <dt>Note</dt>
          <dd id="server-note">{jar.get(note)}</dd>
        </dl>
        <form className="row" action={saveNote}>
          <input id="draft" name="note" aria-label="Note to save" placeholder="A note to save" />
          <button id="save">Save</button>
          <button id="remove" formAction={removeNote}>
            Remove
          </button>
        </form>
      </section>
      <section>
        <h2>In the proxy</h2>
        <p>Its write is already in the HTML of the same request.</p>
        <a href="/?note=Hello from the proxy">Set the note from the URL</a>
      </section>
      <section>
        <h2>Sign in</h2>
        <p>An HttpOnly session, and a name that the page can read.</p>
        <form className="row" action={signIn}>
          <input id="name" name="user" aria-label="Name" placeholder="Your name" required />
          <button id="sign-in">Sign in</button>
        </form>
      </section>
    </main>
  )
}
