// Form fields in each binding, over plain state and over a cookie. fields.test.ts types in them.
import { boolean, cookies, defineCookie, json, number, oneOf } from 'livejar'
import * as forReact from 'livejar/react'
import * as forVue from 'livejar/vue'
import { createElement as h, StrictMode, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as v from 'valibot'
import { createApp, ref } from 'vue'

const CHOICES = ['s', 'm', 'l']
const choice = { codec: oneOf(...CHOICES), default: 's' }
const numberIn = ({ value, valueAsNumber }) => value && valueAsNumber
const numberField = (type) => (value, set) =>
  h('input', {
    type,
    step: 'any',
    value: value ?? '',
    onChange: ({ target }) => set(numberIn(target)),
  })
const textField = (value, set) => h('input', { value, onChange: ({ target }) => set(target.value) })
const numberTemplate = '<input type="number" step="any" v-model="value">'

const trimmed = v.pipe(v.string(), v.trim())
const decimal = v.pipe(v.unknown(), v.transform(Number))

const fields = {
  'text that is read as a number': {
    options: { codec: { parse: Number, format: String }, default: 7 },
    vue: '<input v-model="value">',
  },
  'digits in a form that checks them': {
    options: { codec: { parse: (text) => text.replace(/\D/g, ''), format: String }, default: '' },
    vue: '<input name="pin" pattern="[0-9]*" v-model="value">',
  },
  'text that is trimmed': {
    options: { codec: json(trimmed), default: 'x' },
    vue: '<textarea :value="value" @input="value = $event.target.value" />',
  },
  'nested text that is read as a number': {
    options: { codec: json(v.object({ price: decimal })), default: { price: 7 } },
    vue: '<input v-model="value.price" @input="keys++"> {{ keys }}',
  },
  'nested text that is trimmed': {
    options: { codec: json(v.object({ name: trimmed })), default: { name: 'x' } },
    vue: '<input :value="value.name" @input="value = { ...value, name: $event.target.value }">',
  },
  text: { options: { default: 'ad' }, react: textField, vue: '<input v-model="value">' },
  number: {
    options: { codec: number(), default: 20 },
    react: numberField('number'),
    vue: numberTemplate,
  },
  'number with no default': {
    options: { codec: number() },
    react: numberField('number'),
    vue: numberTemplate,
  },
  checkbox: {
    options: { codec: boolean(), default: false },
    react: (checked, set) =>
      h('input', { type: 'checkbox', checked, onChange: ({ target }) => set(target.checked) }),
    vue: '<input type="checkbox" v-model="value">',
  },
  radio: {
    options: choice,
    react: (value, set) =>
      CHOICES.map((key) =>
        h('input', {
          key,
          type: 'radio',
          name: 'r',
          value: key,
          checked: key === value,
          onChange: () => set(key),
        }),
      ),
    vue: CHOICES.map((key) => `<input type="radio" name="r" value="${key}" v-model="value">`).join(
      '',
    ),
  },
  select: {
    options: choice,
    react: (value, set) =>
      h(
        'select',
        { value, onChange: ({ target }) => set(target.value) },
        CHOICES.map((key) => h('option', { key }, key)),
      ),
    vue: `<select v-model="value">${CHOICES.map((key) => `<option>${key}</option>`).join('')}</select>`,
  },
  range: {
    options: { codec: number(), default: 20 },
    react: numberField('range'),
    vue: '<input type="range" step="any" v-model.number="value">',
  },
  nested: {
    options: {
      codec: json(
        v.object({ size: v.pipe(v.number(), v.minValue(10)), mail: v.pipe(v.string(), v.email()) }),
      ),
      default: { size: 20, mail: 'a@b.test' },
    },
    react: (value, set) =>
      h(
        'div',
        null,
        numberField('number')(value.size, (size) => set({ ...value, size })),
        textField(value.mail, (mail) => set({ ...value, mail })),
      ),
    vue: `${numberTemplate.replace('value', 'value.size')}<input v-model="value.mail">`,
  },
}

const bindings = {
  react(host, field, cookie, hook) {
    const useValue = hook === 'plain' ? useState : forReact[hook]
    function Field() {
      const [value, set] = useValue(hook === 'plain' ? cookie.default : cookie)
      window.current = () => value
      return field.react(value, set)
    }
    flushSync(() => createRoot(host).render(h(StrictMode, null, h(Field))))
  },
  vue(host, field, cookie, hook) {
    function setup() {
      const made = hook === 'plain' ? ref(structuredClone(cookie.default)) : forVue[hook](cookie)
      const value = made.draft ?? made
      window.current = () => value.value
      return { value, keys: ref(0) }
    }
    createApp({ setup, template: field.vue }).mount(host)
  },
}

export function mountField(binding, name, hook) {
  const cookie = defineCookie('field', fields[name].options)
  bindings[binding](
    document.body.appendChild(document.createElement('form')),
    fields[name],
    cookie,
    hook,
  )
  window.stored = () => cookies.get(cookie)
  document.querySelector('input, select, textarea').focus()
}
