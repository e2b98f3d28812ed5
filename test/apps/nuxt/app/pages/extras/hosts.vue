<script setup>
import { deleteCookie, setCookie, setResponseHeader } from 'h3'
import { planIn, play } from '~~/play.js'

const [event, jar] = [useRequestEvent(), useCookieJar()]
await play('handler', event.path, {
  jar: () => jar,
  set: (name, value) => setCookie(event, name, value),
  remove: (name) => deleteCookie(event, name),
  header: (name, value) => setResponseHeader(event, name, value),
})
const { ending } = planIn(event.path)
if (ending === 'redirect') await navigateTo('/')
else if (ending !== 'body') throw createError({ statusCode: ending === 'error' ? 500 : 404 })
</script>

<template><main /></template>
