// Runs each host's tests on its newest version, and prints a table of the results.
//
//   node scripts/newest.js [--latest | --renew] [host ...]
//
// --latest installs what the registry has today, and --renew writes the lock files again.
import { execFileSync, spawnSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import hosts from '../test/apps/newestHosts.js'

const { values: flags, positionals: chosen } = parseArgs({
  options: { latest: { type: 'boolean' }, renew: { type: 'boolean' } },
  allowPositionals: true,
})
const unknown = chosen.filter((name) => !(name in hosts))
if (unknown.length) throw new Error(`No host is called ${unknown}. Use: ${Object.keys(hosts)}.`)

const npm = (...args) => execFileSync('npm', args, { stdio: ['ignore', 'pipe', 'pipe'] })

/** A package's `latest`, or its last version where ours is a prerelease that `latest` has not reached. */
function latestOf(name, ours) {
  const found = [JSON.parse(npm('view', name, 'dist-tags', 'versions', '--json'))].flat()[0]
  const [{ latest }, versions] = [found['dist-tags'], found.versions]
  return versions.indexOf(latest) < versions.indexOf(ours) ? versions.at(-1) : latest
}

function versionsOf(host) {
  if (!flags.latest) return host.versions
  const pairs = Object.entries(host.versions)
  return Object.fromEntries(pairs.map(([name, ours]) => [name, latestOf(name, ours)]))
}

/** Runs a host's tests. A pattern that matches none is a failure. */
function test({ apps, lock, files, tests }, versions, scratch, tarball) {
  const report = join(scratch, 'report.json')
  rmSync(report, { force: true })
  const env = {
    ...process.env,
    TARBALL: tarball,
    // Hosts with one lock file share an install. Without it, each starts afresh.
    APPS_FOLDER:
      process.env.APPS_FOLDER ?? join(scratch, flags.latest || !lock ? randomUUID() : lock),
    NEWEST: JSON.stringify({ apps, lock, versions }),
    LOCKS: flags.latest ? 'ignore' : flags.renew ? 'renew' : '',
  }
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile=${report}`]
  const paths = files.map((file) => `test/${file}.test.ts`)
  const command = ['vitest', 'run', '--project=full', ...reporters, '-t', tests, ...paths]
  const { status } = spawnSync('npx', command, { env, stdio: 'inherit' })
  const { numPassedTests: passed = 0, numFailedTests: failed = 0 } = existsSync(report)
    ? JSON.parse(readFileSync(report, 'utf8'))
    : {}
  if (status === 0 && passed) return `passed (${passed} tests)`
  process.exitCode = 1
  return failed
    ? `FAILED (${failed} of ${passed + failed} tests)`
    : 'FAILED to install, build or start'
}

function pack(scratch) {
  npm('pack', '--pack-destination', scratch)
  return join(scratch, readdirSync(scratch)[0])
}

const scratch = mkdtempSync(join(tmpdir(), 'livejar-newest-'))
const tarball = process.env.TARBALL ?? pack(scratch)
const rows = [['Host', 'Version', 'Result']]
for (const [name, host] of Object.entries(hosts)) {
  if (chosen.length ? !chosen.includes(name) : host.isLatestOnly && !flags.latest) continue
  const versions = versionsOf(host)
  const shown = Object.entries(versions).map((pair) => pair.join(' '))
  console.log(`\n${name}: ${shown.join(', ')}`)
  rows.push([name, shown.slice(0, 2).join(', '), test(host, versions, scratch, tarball)])
}
rmSync(scratch, { recursive: true })

const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)))
console.log(`\nOn Node ${process.versions.node}`)
for (const row of rows) {
  console.log(
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  )
}
