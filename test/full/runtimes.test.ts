// A Fetch handler and Hono on workerd, Bun and Deno. A jar's response must equal the host's own.
import { buildSync } from 'esbuild'
import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { useBuild } from '../apps/build.ts'
import { startServer } from '../browser/process.js'

const app = useBuild('Runtimes')
const commands = {
  workerd: (port) => ['workerd', 'serve', 'workerd.capnp', `--socket-addr=http=127.0.0.1:${port}`],
  Bun: () => ['bun', 'bun.js'],
  Deno: () => ['deno', 'run', '--allow-net', '--allow-env', '--allow-read', 'deno.js'],
}

const UPGRADE = {
  connection: 'Upgrade',
  upgrade: 'websocket',
  'sec-websocket-version': '13',
  'sec-websocket-key': Buffer.alloc(16).toString('base64'),
}
/** The text frame "hi", with a mask of zeros. */
const FRAME = Buffer.from([0x81, 0x82, 0, 0, 0, 0, ...Buffer.from('hi')])

/** The status, headers and body. For a WebSocket, the body is the echo of one message. */
function ask(url) {
  return new Promise((resolve, reject) => {
    const answer = ({ statusCode, headers }, body) =>
      resolve({ ...headers, date: '', statusCode, body })
    get(url, {
      signal: AbortSignal.timeout(30_000),
      headers: { cookie: 'n=1', ...(url.includes('socket') && UPGRADE) },
    })
      .on('error', reject)
      .on('response', async (response) => answer(response, await text(response)))
      .on('upgrade', async (response, socket) => {
        socket.write(FRAME)
        const [echo] = await once(socket, 'data')
        socket.destroy()
        answer(response, String(echo.subarray(2)))
      })
  })
}

describe.each(Object.keys(commands))('%s', (runtime) => {
  let server
  beforeAll(async () => {
    buildSync({
      absWorkingDir: app.folder,
      entryPoints: ['workerd.js'],
      outfile: 'worker.js',
      bundle: true,
      format: 'esm',
      platform: 'neutral',
    })
    server = await startServer((port) => ({
      command: ['npx', ...commands[runtime](port)],
      cwd: app.folder,
      env: { HOST: '127.0.0.1', PORT: port, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
    }))
  })
  afterAll(() => server?.stop())

  const endings = {
    body: [200, 'done'],
    redirect: [303, ''],
    stream: [200, 'first second'],
    socket: [101, 'hi'],
  }
  const cases = ['fetch', 'hono/before', 'hono/after'].flatMap((place) =>
    Object.keys(endings).map((ending) => [place, ending]),
  )

  test.each(cases)('%s: %s', async (place, ending) => {
    const by = (who) => ask(`${server.url}${place}/${ending}?by=${who}`)
    const [jar, host] = [await by('jar'), await by('host')]
    // Bun has answered an upgrade before Hono adds any header. The manual names that.
    const isLost = runtime === 'Bun' && ending === 'socket' && place !== 'fetch'
    expect([jar.statusCode, jar.body]).toEqual(endings[ending])
    expect(jar).toEqual({ ...host, 'set-cookie': isLost ? host['set-cookie'] : ['a=1; Path=/'] })
    if (isLost) expect(host['set-cookie']).toBeUndefined()

    const isClosed = runtime === 'Deno' && ending === 'socket' && place === 'hono/after'
    if (!isClosed) expect(await by('reader')).toEqual(await by('nobody'))
  })

  if (runtime === 'Bun') {
    test.each(['fetch', 'hono/before', 'hono/after'])(
      '%s: a slice of a file stays 206',
      async (place) => {
        const by = (who) => ask(`${server.url}${place}/file?by=${who}`)
        const [read, untouched] = [await by('reader'), await by('nobody')]
        expect([read, read.statusCode]).toEqual([untouched, 206])
      },
    )
  }
})
