/** Fifty cookies, each of 60 bytes with its name. */
export const NAMES = Array.from(
  { length: 50 },
  (_, index) => `cookie_${String(index).padStart(2, '0')}`,
)

// Each tab counts from a start of its own: repeating another tab's value would change nothing.
let written = Date.now() * 1000
export const nextValue = () => `v${written++}`.padEnd(51, 'x')

/** The limit: values in memory, with one cookie read for each mount, and one after each write. */
export function createCells(createCell) {
  const pairs = document.cookie.split('; ').map((pair) => pair.split('='))
  const cells = Object.fromEntries(pairs.map(([name, value]) => [name, createCell(value)]))
  function set(name, value) {
    document.cookie = `${name}=${value}; Path=/`
    if (document.cookie.includes(value)) cells[name].set(value)
  }
  return { cells, set }
}

export const quantile = (samples, share) =>
  [...samples].sort((a, b) => a - b)[
    Math.min(Math.floor(samples.length * share), samples.length - 1)
  ]

/**
 * Runs each contender once a round, in rotating order, after one round to warm up. `measure` gives
 * one or more samples. Returns each contender's median.
 */
export async function interleave(contenders, rounds, measure) {
  const labels = Object.keys(contenders)
  const samples = Object.fromEntries(labels.map((label) => [label, []]))
  for (let round = 0; round <= rounds; round++) {
    for (const index of labels.keys()) {
      const label = labels[(round + index) % labels.length]
      const taken = await measure(contenders[label])
      if (round) samples[label].push(...[taken].flat())
    }
  }
  return Object.fromEntries(labels.map((label) => [label, quantile(samples[label], 0.5)]))
}
