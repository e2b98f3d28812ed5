// Vue reports `push` or `splice` as one change, but these methods an element at a time. Each step
// would be saved, with an item twice or missing. So each works on a copy, and ends in one `splice`.

const asOneSplice = (method: string): PropertyDescriptor => ({
  configurable: true,
  value(this: unknown[], ...args: [never, never]) {
    // Read first, as a comparer may push an item, and that must stay.
    const { length } = this
    const result = [...this][method as 'fill'](...args)
    this.splice(0, length, ...result)
    return this
  },
})

/** Properties for a raw list, which cannot be enumerated. */
export const ATOMIC_LIST_METHODS: PropertyDescriptorMap = {
  sort: /* @__PURE__ */ asOneSplice('sort'),
  reverse: /* @__PURE__ */ asOneSplice('reverse'),
  fill: /* @__PURE__ */ asOneSplice('fill'),
  copyWithin: /* @__PURE__ */ asOneSplice('copyWithin'),
}
