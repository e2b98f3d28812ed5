import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { setTimeout as pause } from 'node:timers/promises'

// Each server has a process group of its own, so an interrupt of the tests would not reach it.
const stoppers = new Set()
process.once('exit', () => stoppers.forEach((stop) => stop()))
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

/** A loopback port that nothing is using. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** Starts the server that `describe(port)` names, and waits until it answers on loopback. */
export async function startServer(describe) {
  const port = await freePort()
  const { command, cwd, env, inherits = true } = describe(port)
  const url = `http://127.0.0.1:${port}/`
  // It gets a process group of its own, so that its children end with it.
  const child = spawn(command[0], command.slice(1).map(String), {
    cwd,
    env: { ...(inherits && process.env), ...env },
    detached: process.platform !== 'win32',
  })
  let [output, running] = ['', true]
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
  child.on('error', (error) => (output += error.message))
  const ended = new Promise((resolve) => child.on('close', resolve)).then(() => (running = false))

  async function stop() {
    if (running) process.kill(process.platform === 'win32' ? child.pid : -child.pid)
    stoppers.delete(stop)
    await ended
  }
  stoppers.add(stop)

  const deadline = Date.now() + 180_000
  while (!(await fetch(url, { method: 'HEAD' }).catch(() => false))) {
    if (!running || Date.now() > deadline) {
      await stop()
      throw new Error(`${command.join(' ')} did not start:\n${output}`)
    }
    await pause(50)
  }
  return { url, stop, output: () => output }
}
