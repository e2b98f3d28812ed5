// The page of each small app in React. The apps get a copy, beside the manual's ThemeSwitch.
import { useCookie } from 'livejar/react'
import { useEffect, useState } from 'react'
import { ThemeSwitch } from './ThemeSwitch'

/** A form that posts as the framework does. `post` sets the cookie, and returns any error. */
export function ScriptForm({ post, navigate }) {
  const [error, setError] = useState()
  async function submit(event) {
    event.preventDefault()
    const problem = await post(event.nativeEvent.submitter.value)
    if (problem) setError(problem)
    else navigate('/slow')
  }
  return <form onSubmit={submit} children={<Buttons error={error} />} />
}

export const Buttons = ({ error }) => (
  <>
    <button id="post" name="intent" value="slow" children="Post" />
    <button id="fail" name="intent" value="fail" children="Fail" />
    <p id="error">{error}</p>
  </>
)

/** `loaded` is what the server read. `action` takes a plain form's post. */
export function Home({ lang, loaded, action, Link, children }) {
  const [value, setValue] = useCookie(lang)
  const [isHydrated, setHydrated] = useState(false)
  useEffect(() => setHydrated(true), [])
  const toggle = () => setValue(value === 'fr' ? 'en' : 'fr')
  return (
    <main data-hydrated={isHydrated}>
      <p id="lang" children={<button onClick={toggle}>{value}</button>} />
      <p id="server-lang">{loaded.lang}</p>
      <p id="theme" children={<ThemeSwitch />} />
      <p id="server-theme">{loaded.theme}</p>
      <Link id="away" href="/slow" children="Away" />
      <Link id="link" href="/slow" onClick={toggle} children="Switch and go" />
      <form method="post" action={action}>
        <button id="render" name="intent" value="render" children="Render" />
        <button id="redirect" name="intent" value="redirect" children="Redirect" />
        <button id="plain-post" name="intent" value="slow" children="Post" />
      </form>
      {children}
      <p id="part" style={{ margin: '1000px 0 0' }} />
      <input id="field" style={{ margin: '300px 0 2000px' }} />
    </main>
  )
}

export const Slow = () => <main id="arrived">Arrived</main>
