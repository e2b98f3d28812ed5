// Counts the timers, channels and page listeners that are open, and collects warnings.

export const warnings = []
for (const level of ['warn', 'error']) {
  console[level] = (...message) => warnings.push(message.join(' '))
}
addEventListener('error', (event) => warnings.push(event.message))
addEventListener('unhandledrejection', (event) => warnings.push(String(event.reason)))

const timers = new Set()
const { setTimeout, clearTimeout } = window
window.setTimeout = (action, ...rest) => {
  const id = setTimeout(() => (timers.delete(id), action()), ...rest)
  // The frameworks and the drivers have timers too.
  if (/startTimer/.test(new Error().stack)) timers.add(id)
  return id
}
window.clearTimeout = (id) => (timers.delete(id), clearTimeout(id))

const channels = new Set()
export const NativeChannel = BroadcastChannel
window.BroadcastChannel = class extends NativeChannel {
  constructor(name) {
    super(name)
    channels.add(this)
  }
  close() {
    channels.delete(this)
    super.close()
  }
}

let listeners = []
const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype
const isSignal = (target, type) =>
  type === 'change'
    ? target === window.cookieStore
    : ['visibilitychange', 'pageshow', 'pagehide'].includes(type)
EventTarget.prototype.addEventListener = function (type, listener, options) {
  if (isSignal(this, type)) listeners.push({ type, listener })
  add.call(this, type, listener, options)
}
EventTarget.prototype.removeEventListener = function (type, listener, options) {
  listeners = listeners.filter((entry) => entry.type !== type || entry.listener !== listener)
  remove.call(this, type, listener, options)
}

export const resources = () => ({
  timers: timers.size,
  channels: channels.size,
  listeners: listeners.length,
})
