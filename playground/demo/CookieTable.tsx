import { useCookieJar, useCookies } from 'livejar/react'
import { useRef, type ReactElement, type SyntheticEvent } from 'react'
import { tryWrite } from './refusal.ts'

export function CookieTable(): ReactElement {
  const [all, set] = useCookies()
  const { clear } = useCookieJar()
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
    if (tryWrite(() => !clear([name]).length)) nameField.current?.focus()
  }

  return (
    <>
      <h2>
        Cookies of this page <code>useCookies()</code>
      </h2>
      <form id="add" onSubmit={add} />
      <table className="jar">
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Value</th>
            <th scope="col" aria-label="Action" />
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
        <tfoot>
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
        </tfoot>
      </table>
    </>
  )
}
