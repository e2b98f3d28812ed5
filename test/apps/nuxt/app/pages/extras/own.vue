<script setup>
import { setCookie } from 'h3'

if (import.meta.server) setCookie(useRequestEvent(), 'token', 'by-h3')
const { data: first } = await useFetch('/api/read?name=token')
const { data: undone } = await useFetch('/api/undo')
const { data: empty } = await useFetch('/api/read?name=token&empty', { headers: { cookie: '' } })
useLiveCookie('token').value = 'by-jar'
const { data: second } = await useFetch('/api/read?name=token&again')
const { data: chosen } = await useFetch('/api/read?name=token&chosen', {
  headers: { cookie: 'token=chosen' },
})
</script>

<template>
  <main id="fetched">{{ first }} {{ undone }} {{ empty }} {{ second }} {{ chosen }}</main>
</template>
