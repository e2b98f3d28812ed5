import { defineCookie, json, type CookieJar } from 'livejar'
import { z } from 'zod'

export const PRODUCTS = ['Ginger', 'Lemon', 'Oat', 'Pecan']

// #region
const schema = z.record(z.string(), z.number().int().min(0))
export const cart = defineCookie('cart', { codec: json(schema), default: {} })

// With update, two tabs lose no click.
export const add = (jar: CookieJar, id: string, amount: number): Promise<unknown> =>
  jar.update(cart, (all) => ({ ...all, [id]: Math.max(0, (all[id] ?? 0) + amount) }))
// #endregion

/** Counts a render of a product's card, and lights the card up for a moment. */
export function showRender(card: HTMLElement | null | undefined): void {
  const counter = card?.querySelector('small')
  if (!card || !counter) return
  const renders = Number(card.dataset.renders ?? 0) + 1
  card.dataset.renders = String(renders)
  counter.textContent = renders === 1 ? '1 render' : `${renders} renders`
  if (renders > 1) card.animate({ backgroundColor: 'var(--glow)', offset: 0 }, 900)
}
