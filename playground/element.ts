/** Builds an element. Strings among its children become text, never markup. */
export function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const node = document.createElement(tag)
  node.append(...children)
  return node
}

/** An element that the page is known to have. */
export function byId(id: string): HTMLElement {
  const node = document.getElementById(id)
  if (!node) throw new Error(`The page has no #${id}.`)
  return node
}
