import { useCookieJar, useCookies } from 'livejar/react'
import { useRef, type MouseEvent, type ReactElement, type SyntheticEvent } from 'react'
import { tryWrite } from './refusal.ts'

/** By the second click of a double click, another row's button may have moved under the pointer. */
function ignoreSecondClick(event: MouseEvent): void {
  if (event.detail < 2 || !(event.target as Element).closest('button')) return
  event.preventDefault()
  event.stopPropagation()
}

export function CookieTable(): ReactElement {
  // #region
  const [all, set] = useCookies()
  const { clear } = useCookieJar()
  // clear needs no path or domain, and returns the names that it could not remove.
  const remove = (name: string): boolean => clear([name]).length === 0
  const clearAll = (): boolean => clear().length === 0
  // #endregion
  const nameField = useRef<HTMLInputElement>(null)
  // Browsers move a cookie to the end when it is written, which would move a row under the caret.
  const names = Object.keys(all).sort()

  function add(event: SyntheticEvent<HTMLFormElement>): void {
    event.preventDefault()
    const fields = new FormData(event.currentTarget)
    if (tryWrite(() => set(String(fields.get('name')), String(fields.get('value'))))) {
      event.currentTarget.reset()
      nameField.current?.focus()
    }
  }

  function drop(name: string): void {
    // The focused button goes with its row.
    if (tryWrite(() => remove(name))) nameField.current?.focus()
  }

  return (
    <>
      <div className="heading">
        <h2>
          Cookies of this page <code>useCookies()</code>
        </h2>
        <button id="clear" onClick={() => tryWrite(clearAll)}>
          Clear all
        </button>
      </div>
      <form id="add" onSubmit={add} />
      <table className="jar" onClickCapture={ignoreSecondClick}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Value</th>
            <th scope="col" aria-label="Action" />
          </tr>
          <tr>
            <td>
              <input
                form="add"
                name="name"
                ref={nameField}
                aria-label="New name"
                placeholder="name"
              />
            </td>
            <td>
              <input form="add" name="value" aria-label="New value" placeholder="value" />
            </td>
            <td>
              <button form="add">Add</button>
            </td>
          </tr>
        </thead>
        <tbody>
          {names.map((name) => (
            <tr key={name}>
              <th scope="row">
                <code>{name || '(no name)'}</code>
              </th>
              <td>
                <input
                  aria-label={`Value of ${name}`}
                  value={all[name]}
                  onChange={(event) => tryWrite(() => set(name, event.target.value))}
                />
              </td>
              <td>
                <button aria-label={`Remove ${name}`} onClick={() => drop(name)}>
                  Remove
                </button>
              </td>
            </tr>
          ))}
          {!names.length && (
            <tr>
              <td colSpan={3} className="muted">
                The jar is empty.
              </td>
            </tr>
          )}
        </tbody>
      </table>
    </>
  )
}
