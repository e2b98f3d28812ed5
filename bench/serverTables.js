// The server part of the benchmark. run.js starts it.
import { compareRequests, HEADERS, RESPONSES, scaleRemoval } from './server.js'
import { heading, round, row, time } from './table.js'

const rounds = process.argv.includes('--quick') ? 1 : 40

heading('Header', 'Work', 'livejar', 'cookie ÷ livejar', 'Next.js ÷ livejar')
const writes = {
  'Read two': false,
  'And write a line': 'line',
  'And write to a Node response': 'response',
}
for (const [shape, header] of Object.entries(HEADERS)) {
  for (const [work, write] of Object.entries(writes)) {
    const { livejar, cookie, next } = await compareRequests(header, write, rounds)
    row(shape, work, time(livejar), round(cookie / livejar), next ? round(next / livejar) : '')
  }
}
heading('Remove names one by one, with', '1,000 names', '÷ time for 100')
for (const [name, createResponse] of Object.entries(RESPONSES)) {
  const { many, few } = await scaleRemoval(createResponse, rounds)
  row(name, time(many), round(many / few))
}
