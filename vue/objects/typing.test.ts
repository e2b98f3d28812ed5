// Which fields are left alone. test/browser/fields.test.ts has real key presses.
import { cookies, json } from 'livejar'
import { useCookie } from 'livejar/vue'
import { describe, expect, test, vi } from 'vitest'
import { createApp, nextTick, reactive, ref, watchEffect } from 'vue'
import { z } from 'zod'
import { collectWarnings, resetPageAfterEach } from '../../test/helpers/page.ts'

resetPageAfterEach()
const warnings = collectWarnings()

/** Mounts a template with one field, which gets the focus. */
function mountField(context, template, setup, { isInShadow } = {}) {
  const host = document.body.appendChild(document.createElement('div'))
  const parent = isInShadow ? host.attachShadow({ mode: 'open' }) : host
  const root = parent.appendChild(document.createElement('div'))
  const app = createApp({ setup, template })
  app.mount(root)
  context.onTestFinished(() => (app.unmount(), host.remove()))
  const field = root.querySelector('input')
  field.focus()
  function enter(text) {
    field.value = text
    field.dispatchEvent(new Event('input'))
    return nextTick().then(() => field.value)
  }
  return { field, enter, root }
}

describe.each([
  ['state', (schema) => ({ codec: json(schema), default: 'a' })],
  ['state.name', (name) => ({ codec: json(z.object({ name })), default: { name: 'a' } })],
])('a v-model on %s', (model, optionsFor) => {
  const clock = ref(0)
  const mount = (context, schema, options) =>
    mountField(
      context,
      `<form :data-clock="clock"><input v-model="${model}"></form><p>{{ ${model} }}</p>`,
      () => ({ clock, state: useCookie('c', optionsFor(schema)) }),
      options,
    )

  test.for([{}, { isInShadow: true }])(
    'keeps a trailing space until it loses the focus, while the ref has none: %o',
    async (options, context) => {
      const { field, enter, root } = mount(context, z.string().trim(), options)
      expect([await enter('a '), root.textContent]).toEqual(['a ', 'a'])
      field.blur()
      await nextTick()
      expect([field.value, await enter('a ')]).toEqual(['a', 'a'])
    },
  )

  test('keeps it, and the caret, through a render for another reason', async (context) => {
    const { field, enter } = mount(context, z.string().trim())
    await enter('a ')
    field.setSelectionRange(1, 1)
    clock.value++
    await nextTick()
    expect([field.value, field.selectionStart]).toEqual(['a ', 1])
  })

  const press = (key) => (field) => field.dispatchEvent(new KeyboardEvent('keydown', { key }))

  test.for([
    ['its form is submitted', (field) => field.form.dispatchEvent(new Event('submit'))],
    ['the user presses Enter', (field) => [press('Shift')(field), press('Enter')(field)]],
    ['the user presses Escape', press('Escape')],
    ['the user steps with an arrow', press('ArrowUp')],
    ['the cookie is removed', () => cookies.remove('c')],
  ])('shows the stored value when %s', async ([, finish], context) => {
    const { field, enter } = mount(context, z.string().trim())
    await enter('a ')
    finish(field)
    await nextTick()
    expect(field.value).toBe('a')
  })

  test('shows at once what a schema has made of a new value', async (context) => {
    expect(await mount(context, z.string().toUpperCase()).enter('ab')).toBe('AB')
  })

  test('shows the last of two entries in one tick', async (context) => {
    const { enter } = mount(context, z.string().trim())
    expect(await Promise.all([enter('a '), enter('a b')])).toEqual(['a b', 'a b'])
  })

  test('shows the stored value at once after a write that was declined', async (context) => {
    const { enter } = mount(context, z.string().trim())
    vi.spyOn(document, 'cookie', 'set').mockImplementation(() => {})
    expect(await enter('a ')).toBe('a')
    expect(warnings.take()).toHaveLength(1)
  })

  test('shows a change from elsewhere, and still does without the focus', async (context) => {
    const { field, enter } = mount(context, z.string().trim())
    await enter('a ')
    cookies.set('c', cookies.get('c').replace('a ', 'b'))
    await nextTick()
    expect(field.value).toBe('b')
    field.blur()
    expect(field.value).toBe('b')
  })
})

test('a field that adds its text to a list is emptied, though the list has that already', async (context) => {
  const tags = z.array(z.string().trim()).transform((all) => [...new Set(all)])
  const codec = json(z.object({ query: z.string(), tags }))
  const { field, enter } = mountField(
    context,
    `<input v-model="text" @keyup="state.tags.push(text), (text = '')">`,
    () => ({
      text: ref(''),
      state: useCookie('c', { codec, default: { query: '', tags: ['a'] } }),
    }),
  )
  await enter('a ')
  field.dispatchEvent(new Event('keyup'))
  await nextTick()
  expect(field.value).toBe('')
})

test('a field is emptied by the app, though a mask has stored none of its text', async (context) => {
  const codec = { parse: (text) => text.replace(/\D/g, ''), format: String }
  const { field, enter } = mountField(context, `<input v-model="pin" @keyup="pin = ''">`, () => ({
    pin: useCookie('pin', { codec, default: '' }),
  }))
  expect(await enter('abc')).toBe('abc')
  field.dispatchEvent(new Event('keyup'))
  await nextTick()
  expect(field.value).toBe('')
})

test('a slider is not typed in, and stops at the cap', async (context) => {
  const codec = { parse: (text) => Math.min(text, 5), format: String }
  const { enter } = mountField(context, '<input type="range" v-model="n">', () => ({
    n: useCookie('n', { codec, default: 5 }),
  }))
  expect(await enter('9')).toBe('5')
})

test('a field with the focus does not make an effect depend on what it assigns', async (context) => {
  let prefs
  mountField(context, '<input>', () => void (prefs = useCookie('prefs', { codec: json() })))
  const preset = reactive({ size: 1, uses: 0 })
  context.onTestFinished(watchEffect(() => (prefs.value = preset)))
  prefs.value.size = 7
  preset.uses++
  await nextTick()
  expect(prefs.value.size).toBe(7)
})
