import fc from 'fast-check'

// Property tests are quick and repeatable. `npm run fuzz` runs them long, from a new seed, which a
// failure prints.
fc.configureGlobal(
  process.env.npm_lifecycle_event === 'fuzz' ? { numRuns: 20_000 } : { numRuns: 200, seed: 6265 },
)
