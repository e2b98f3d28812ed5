import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join, relative } from 'node:path'
import { afterAll, beforeAll, inject } from 'vitest'
import { startServer } from '../browser/process.js'
import { apps } from './apps.ts'
import { npm, run, userEnv } from './npm.ts'
import { sourceFiles } from './repository.ts'

const isUnlocked = ['ignore', 'renew'].includes(process.env.LOCKS)
const lockFile = (name) => join(import.meta.dirname, 'locks', name)

/** Copies an app's sources, with the files that only tests need laid over them. */
async function layOut(
  folder,
  { sources, manual = {}, extras, versions, lock, beforeExtras, afterExtras },
) {
  mkdirSync(folder, { recursive: true })
  for (const name of readdirSync(folder).filter((name) => name !== 'node_modules')) {
    rmSync(join(folder, name), { recursive: true })
  }
  for (const file of await sourceFiles(sources)) {
    cpSync(file, join(folder, relative(sources, file)))
  }
  beforeExtras?.(folder)
  if (extras) cpSync(join(import.meta.dirname, extras), folder, { recursive: true })
  for (const [page, blocks] of Object.entries(manual)) {
    for (const [name, place = name] of blocks.map((block) => [block].flat())) {
      cpSync(join('docs/.samples', page, name), join(folder, place))
    }
  }
  cpSync('test/hosts/play.js', join(folder, 'play.js'))
  afterExtras?.(folder)

  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  delete manifest.dependencies.livejar
  for (const [name, version] of Object.entries(versions ?? {})) {
    const list = manifest.devDependencies?.[name] ? manifest.devDependencies : manifest.dependencies
    list[name] = version
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest))
  if (lock && !isUnlocked) cpSync(lockFile(lock), join(folder, 'package-lock.json'))
  if (isUnlocked) rmSync(join(folder, 'package-lock.json'), { force: true })
}

/** Keeps what an app has just installed as its lock file, less livejar. */
function saveLock(folder, lock) {
  const locked = JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8'))
  delete locked.packages[''].dependencies.livejar
  delete locked.packages['node_modules/livejar']
  writeFileSync(lockFile(lock), `${JSON.stringify(locked, null, 2)}\n`)
}

/** Installs the packed library into an app as a user would, and builds it, once in a run. */
async function build(folder, config) {
  const stamp = join(folder, '.built')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === inject('runId')) return
  await layOut(folder, config)
  await npm(folder, 'install', `--prefer-${isUnlocked ? 'online' : 'offline'}`, inject('tarball'))
  if (config.lock && process.env.LOCKS === 'renew') saveLock(folder, config.lock)
  const variables = Object.entries(config.env ?? {}).map((pair) => pair.join('='))
  const log = await run(
    folder,
    'sh',
    '-c',
    `${variables.join(' ')} npm run build --if-present 2>&1`,
  )
  writeFileSync(join(folder, 'build.log'), log)
  writeFileSync(stamp, inject('runId'))
}

/** Builds the app of this name for production, for the calling suite. */
export function useBuild(name) {
  const app = { folder: join(inject('scratch'), name.replace(/\W+/g, '-')) }
  beforeAll(() => build(app.folder, apps[name]))
  return app
}

/** `useBuild`, and serves it, or with `isDev` runs its development server. */
export function useApp(name, isDev) {
  const config = apps[name]
  const app = useBuild(name)
  beforeAll(async () => {
    const env = {
      ...userEnv(),
      ...config.env,
      NODE_ENV: isDev ? 'development' : 'production',
      HOST: '127.0.0.1',
    }
    const describe = (port) => ({
      command: (isDev ? config.dev : config.command)(port),
      inherits: false,
      cwd: app.folder,
      env: { ...env, PORT: port },
    })
    Object.assign(app, await startServer(describe))
  })
  afterAll(() => app.stop?.())
  return app
}
