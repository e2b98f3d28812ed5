// The CPU time that a real server spends on a request, in milliseconds.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { interleave } from './workload.js'

const CONNECTIONS = 64

/** Sends this many requests over open connections, each after the answer to its last. */
function load(sockets, request, count) {
  const talk = (socket) =>
    new Promise((resolve, reject) => {
      let left = Math.ceil(count / CONNECTIONS)
      socket.removeAllListeners('data').on('data', (answer) => {
        if (!answer.includes(' 200 OK')) reject(new Error('A cookie was not read.'))
        else if (--left) socket.write(request)
        else resolve()
      })
      socket.write(request)
    })
  return Promise.all(sockets.map(talk))
}

async function measure(label, header, names, count) {
  const server = fork(new URL('loopbackServer.js', import.meta.url), [label, ...names])
  async function cpuTime() {
    server.send('')
    const [{ user, system }] = await once(server, 'message')
    return (user + system) / 1000
  }
  try {
    const [port] = await once(server, 'message')
    const sockets = Array.from({ length: CONNECTIONS }, () => connect(port, '127.0.0.1'))
    const request = `GET / HTTP/1.1\r\nHost: localhost\r\nCookie: ${header}\r\n\r\n`
    await load(sockets, request, count / 2)
    const start = await cpuTime()
    await load(sockets, request, count)
    const taken = (await cpuTime()) - start
    for (const socket of sockets) socket.destroy()
    return taken / count
  } finally {
    server.disconnect()
  }
}

/** Each sample is from a fresh process, after half as many requests to warm it up. */
export const compareOnLoopback = (header, names, rounds, count) =>
  interleave({ none: 'none', cookie: 'cookie', livejar: 'livejar' }, rounds, (label) =>
    measure(label, header, names, count),
  )
