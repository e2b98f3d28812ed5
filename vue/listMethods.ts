// Vue reports `push` or `splice` as one change, but these methods an element at a time. Each step
// would be saved, with an item twice or missing. So each works on a copy, and ends in one `splice`.
const METHODS = ['sort', 'reverse', 'fill', 'copyWithin'] as const

const REPLACEMENTS = /* @__PURE__ */ METHODS.map((method) => ({
  method,
  configurable: true,
  value(this: unknown[], ...args: [never, never]) {
    // Read first, as a comparer may push an item, and that must stay.
    const { length } = this
    const result = [...this][method as 'fill'](...args)
    this.splice(0, length, ...result)
    return this
  },
}))

/** Gives a raw list those methods, as properties that cannot be enumerated. */
export function makeMethodsAtomic(list: unknown[]): void {
  for (const property of REPLACEMENTS) Object.defineProperty(list, property.method, property)
}
