// The theme's ref has code of its own. Given the same steps, it must act as `useCookie`'s does.
import fc from 'fast-check'
import { cookies, defineCookie, oneOf } from 'livejar'
import { useCookie } from 'livejar/vue'
import { expect, test, vi } from 'vitest'
import { createApp, nextTick, watch } from 'vue'
import { resetPageAfterEach, spyOnWrites } from '../../test/helpers/page.ts'
import { createTextRef } from './textRef.ts'

resetPageAfterEach()

const trimmed = { parse: (text) => text.trim().toLowerCase() || undefined, format: (text) => text }
const options = fc.constantFrom(
  { codec: oneOf('a', 'b'), default: 'a' },
  { codec: oneOf('a', 'b') },
  { codec: oneOf('a', 'b'), default: 'a', domain: 'example.test' },
  { codec: trimmed, default: 'a' },
  { default: 'a' },
)
const text = fc.constantFrom('a', 'b', 'a ', 'B', '', 'other')
const step = fc.oneof(
  fc.tuple(fc.constant('assign'), fc.oneof(text, fc.constantFrom(null, undefined))),
  fc.tuple(fc.constantFrom('type', 'delete', 'elsewhere', 'unsignalled'), text),
  fc.tuple(fc.constantFrom('blur', 'focus')),
)

/** All that an app can see after each step. A watcher answers `b` so many times. */
async function run(createRef, cookie, steps, answers) {
  cookies.clear()
  const [seen, lines] = [[], spyOnWrites()]
  const firstLine = lines().length
  let state
  function assign(next) {
    try {
      state.value = next
    } catch (error) {
      seen.push(error.code)
    }
  }
  const app = createApp({
    setup() {
      state = createRef(cookie, {})
      watch(
        state,
        (value) => (seen.push(['watcher', value]), value === 'b' && answers-- > 0 && assign('a')),
        { flush: 'sync' },
      )
      return { state, assign }
    },
    template: '<input :value="state" @input="assign($event.target.value)">',
    updated: () => seen.push('render'),
  })
  const host = document.body.appendChild(document.createElement('div'))
  const field = app.mount(host).$el
  field.focus()
  const enter = (inputType) => (value) => {
    field.value = value
    field.dispatchEvent(new InputEvent('input', { inputType }))
  }
  const actions = {
    assign,
    type: enter('insertText'),
    delete: enter('deleteContentBackward'),
    elsewhere: (value) => cookies.set(cookie.name, value),
    unsignalled: (value) => (document.cookie = `${cookie.name}=${value}; Path=/`),
    blur: () => field.blur(),
    focus: () => field.focus(),
  }
  for (const [action, value] of steps) {
    actions[action](value)
    seen.push(state.value)
    await Promise.resolve().then(nextTick)
    seen.push([field.value, lines().slice(firstLine)])
  }
  app.unmount()
  host.remove()
  return seen
}

test('values, watchers, renders, errors, writes and the field all end alike', () => {
  // A removal's line has the time.
  vi.useFakeTimers({ toFake: ['Date'] })
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  return fc.assert(
    fc.asyncProperty(
      options,
      fc.array(step, { maxLength: 8 }),
      fc.nat(3),
      async (options, ...rest) => {
        const cookie = defineCookie('skin', options)
        expect(await run(createTextRef, cookie, ...rest)).toEqual(
          await run(useCookie, cookie, ...rest),
        )
      },
    ),
  )
})
