import { useCookie, useCookieDraft, useCookieJar, useTheme } from 'livejar/react'
import type { ReactElement } from 'react'
import { countCookie, noteCookie, sizeCookie } from './cookies.ts'
import { showRefusal, tryWrite } from './refusal.ts'

export function ReactPanel(): ReactElement {
  // #region
  const { theme, themes, setTheme } = useTheme()
  const [note, setNote] = useCookie(noteCookie)
  const [size, setSize, error] = useCookieDraft(sizeCookie)
  const [count] = useCookie(countCookie)
  const { update } = useCookieJar()
  const addOne = (): Promise<number> => update(countCookie, (n) => n + 1)
  // #endregion

  return (
    <>
      <h2>
        React <code>useCookie()</code>
      </h2>
      <div className="field" role="group" aria-label="Theme">
        <span>Theme</span>
        <div className="row">
          {themes.map((choice) => (
            <button
              key={choice}
              aria-pressed={theme === choice}
              onClick={() => tryWrite(() => setTheme(choice))}
            >
              {choice}
            </button>
          ))}
        </div>
      </div>
      <label className="field">
        <span>Note</span>
        <input
          placeholder="Type here"
          value={note}
          onChange={(event) => tryWrite(() => setNote(event.target.value))}
        />
      </label>
      <label className="field">
        <span>Size</span>
        <input
          type="number"
          step="any"
          value={size}
          aria-invalid={!!error}
          onChange={({ target }) => setSize(target.value && target.valueAsNumber)}
        />
        {error && <em>{error.issues?.[0]?.message ?? error.message}</em>}
      </label>
      <div className="field" role="group" aria-label="Counter">
        <span>Counter</span>
        <div className="row">
          <output>{count}</output>
          <button onClick={() => addOne().catch(showRefusal)}>Add 1</button>
        </div>
      </div>
    </>
  )
}
