import { useCookie } from 'livejar/react'
import type { ReactElement } from 'react'
import { tryWrite } from './refusal.ts'

export function ReactPanel(): ReactElement {
  const [theme, setTheme] = useCookie('theme', { default: 'system' })
  const [note, setNote] = useCookie('note', { default: '' })
  const [count, setCount] = useCookie('count', { default: '0' })

  return (
    <>
      <h2>
        React <code>useCookie()</code>
      </h2>
      <div className="field" role="group" aria-label="Theme">
        <span>Theme</span>
        <div className="row">
          {['system', 'light', 'dark'].map((choice) => (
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
      <div className="field" role="group" aria-label="Counter">
        <span>Counter</span>
        <div className="row">
          <output>{count}</output>
          <button onClick={() => tryWrite(() => setCount((n) => String(Number(n) + 1)))}>
            Add 1
          </button>
        </div>
      </div>
    </>
  )
}
