import { useCookieJar, useCookieValue } from 'livejar/react'
import { useEffect, useRef, type ReactElement } from 'react'
import { add, cart, showRender } from './cart.ts'
import { showRefusal } from './refusal.ts'

export function ReactProduct({ id }: { id: string }): ReactElement {
  // #region
  const quantity = useCookieValue(cart, (all) => all[id] ?? 0)
  // #endregion
  const jar = useCookieJar()
  const card = useRef<HTMLDivElement>(null)
  useEffect(() => showRender(card.current))

  return (
    <div ref={card} className="product" role="group" aria-label={id}>
      <b>{id}</b>
      <small />
      <button aria-label="One less" onClick={() => add(jar, id, -1).catch(showRefusal)}>
        −
      </button>
      <output>{quantity}</output>
      <button aria-label="One more" onClick={() => add(jar, id, 1).catch(showRefusal)}>
        +
      </button>
    </div>
  )
}
