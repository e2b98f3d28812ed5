// Prints results as Markdown tables.
export const round = (amount) => Number(amount.toPrecision(3)).toLocaleString('en')
export const time = (ms) => (ms < 0.1 ? `${round(ms * 1000)} µs` : `${round(ms)} ms`)
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`)

export function heading(...cells) {
  console.log()
  row(...cells)
  row(...cells.map(() => '---'))
}
