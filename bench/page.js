// The measurements that run in the browser. Times are in milliseconds.
import Cookies from 'js-cookie'
import { cookies, setCookie } from 'livejar'
import { cardLists, cartCookie, cartWith } from './cards.js'
import { react, reactDropIn } from './react.js'
import { itemsUpTo, listCookie, reversedLists } from './reversed.js'
import { firstRows, rowLists, rowsCookie } from './rows.js'
import { vue, vueLists } from './vue.js'
import { interleave, NAMES, nextValue } from './workload.js'

const frameworks = { react, reactDropIn, vue }
// Hidden, so that layout and paint, which are the same for all, stay out of the way.
const host = document.body.appendChild(
  Object.assign(document.createElement('div'), { hidden: true }),
)
const rest = () => new Promise((resolve) => setTimeout(resolve, 5))
const now = () => performance.timeOrigin + performance.now()

/** Which cookie each component watches. With `watchers`, only that many watch the first. */
function assign(components, watchers) {
  return Array.from({ length: components }, (_, index) => {
    if (!watchers) return NAMES[index % NAMES.length]
    return index < watchers ? NAMES[0] : NAMES[1 + (index % (NAMES.length - 1))]
  })
}

function checkShown(value) {
  if (host.querySelector('span').textContent !== value)
    throw new Error('The value was not rendered.')
}

async function timeMount(mount, components) {
  await rest()
  const [names, start] = [assign(components), performance.now()]
  const app = mount(host, names)
  const time = performance.now() - start
  checkShown(Cookies.get(NAMES[0]))
  app.unmount()
  return time
}

const pick = (framework, labels) =>
  Object.fromEntries(
    Object.entries(frameworks[framework]).filter(([label]) => labels?.includes(label) ?? true),
  )

window.bench = {
  fill: () => NAMES.forEach((name) => (document.cookie = `${name}=${nextValue()}; Path=/`)),

  write: (framework, rounds, { components, watchers, labels }) =>
    interleave(pick(framework, labels), rounds, async (mount) => {
      const app = mount(host, assign(components, watchers))
      const samples = []
      while (samples.length < 15) {
        await rest()
        const [value, start] = [nextValue(), performance.now()]
        // The await also takes in the microtask that tells other tabs.
        await app.write(NAMES[0], value)
        samples.push(performance.now() - start)
        checkShown(value)
      }
      app.unmount()
      return samples
    }),

  mount: (framework, rounds, components) =>
    interleave(frameworks[framework], rounds, (mount) => timeMount(mount, components)),

  list: (rounds) =>
    interleave(vueLists, rounds, async (mount) => {
      const app = mount(host, NAMES[0])
      const samples = []
      while (samples.length < 15) {
        await rest()
        const start = performance.now()
        await app.render()
        samples.push(performance.now() - start)
      }
      checkShown(Cookies.get(NAMES[0]))
      app.unmount()
      return samples
    }),

  async rows(framework, rounds) {
    const rendered = new Map()
    const times = await interleave(rowLists[framework], rounds, async (mount) => {
      cookies.set(rowsCookie, firstRows)
      let renders = 0
      const app = mount(host, () => renders++)
      const samples = []
      renders = 0
      while (samples.length < 15) {
        await rest()
        const [text, start] = [nextValue(), performance.now()]
        await app.edit(text)
        samples.push(performance.now() - start)
        checkShown(text)
      }
      await rest()
      rendered.set(mount, renders / samples.length)
      app.unmount()
      cookies.remove(rowsCookie)
      return samples
    })
    const { livejar, peer } = rowLists[framework]
    return { ...times, rows: rendered.get(livejar), peerRows: rendered.get(peer) }
  },

  async changeCards(framework, withSchema, rounds) {
    const contenders = cardLists(withSchema)[framework]
    const rendered = new Map()
    const times = await interleave(contenders, rounds, async (mount) => {
      cookies.set(cartCookie, cartWith(1))
      let renders = 0
      const app = mount(host, () => renders++)
      const samples = []
      renders = 0
      while (samples.length < 15) {
        await rest()
        const [cart, start] = [cartWith(samples.length + 2), performance.now()]
        await app.write(cart)
        samples.push(performance.now() - start)
        checkShown(`${cart[0].qty}`)
      }
      await rest()
      rendered.set(mount, renders / samples.length)
      app.unmount()
      return samples
    })
    const counts = Object.entries(contenders).map(([label, mount]) => [label, rendered.get(mount)])
    return { times, rendered: Object.fromEntries(counts) }
  },

  reverse: (framework, rounds, length) =>
    interleave(reversedLists[framework], rounds, async (mount) => {
      const items = itemsUpTo(length)
      cookies.set(listCookie, items)
      const app = mount(host)
      const samples = []
      while (samples.length < 6) {
        await rest()
        const [list, start] = [[...items.reverse()], performance.now()]
        await app.write(list)
        samples.push(performance.now() - start)
        checkShown(`${list[0]}`)
      }
      app.unmount()
      cookies.remove(listCookie)
      return samples
    }),

  async mountCards(framework, withSchema, label) {
    // Not through livejar, whose code must be as cold as a peer's.
    Cookies.set('cart', JSON.stringify(cartWith(1)))
    await rest()
    const [mount, start] = [cardLists(withSchema)[framework][label], performance.now()]
    mount(host, () => {})
    const time = performance.now() - start
    checkShown('1')
    return time
  },

  clear: () => cookies.clear(),

  firstMount: (framework, label) => timeMount(frameworks[framework][label], 1000),

  get: (rounds) =>
    interleave({ livejar: cookies.get, peer: Cookies.get }, rounds, (get) => {
      const start = performance.now()
      for (let pass = 0; pass < 40; pass++) {
        for (const name of NAMES) if (!get(name)) throw new Error('A cookie was not read.')
      }
      return (performance.now() - start) / (40 * NAMES.length)
    }),

  set: (rounds, { writes, withAnnouncement }) =>
    interleave({ livejar: setCookie, peer: Cookies.set }, rounds, async (set) => {
      await rest()
      const values = Array.from({ length: writes }, nextValue)
      const start = performance.now()
      values.forEach((value, index) => set(NAMES[index], value))
      if (withAnnouncement) await null
      const time = (performance.now() - start) / writes
      if (Cookies.get(NAMES[0]) !== values[0]) throw new Error('A cookie was not written.')
      return time
    }),

  mountToKeep(framework, label) {
    window.kept?.unmount()
    window.kept = frameworks[framework][label](host, assign(1000))
  },

  async cycle(framework, count) {
    for (let done = 0; done < count; done++) {
      frameworks[framework].livejar(host, [`name_${nextValue()}`, NAMES[0]]).unmount()
      if (done % 100 === 0) await rest()
    }
  },

  hideCookieStore: () => void Object.defineProperty(window, 'cookieStore', { value: undefined }),

  reportRenders() {
    const channel = new BroadcastChannel('rendered')
    new MutationObserver(() => channel.postMessage(now())).observe(host, {
      subtree: true,
      childList: true,
      characterData: true,
    })
  },

  async timeOtherTab(count) {
    const channel = new BroadcastChannel('rendered')
    const samples = []
    while (samples.length < count) {
      await rest()
      const rendered = new Promise((resolve) => (channel.onmessage = ({ data }) => resolve(data)))
      const start = now()
      cookies.set(NAMES[0], nextValue())
      samples.push((await rendered) - start)
    }
    return samples
  },
}
