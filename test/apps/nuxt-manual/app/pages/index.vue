<script setup>
import { lang } from '#shared/cookies'

definePageMeta({ alias: ['/static', '/spa'] })
const value = useLiveCookie(lang)
const { data: loaded } = await useFetch('/api/load')
const [error, text] = [ref(), ref()]
const toggle = () => (value.value = value.value === 'fr' ? 'en' : 'fr')

async function submit({ submitter }) {
  await $fetch('/api/french', { method: 'POST' })
  if (submitter.id === 'fail') error.value = 'Wrong'
  else await navigateTo('/slow')
}
</script>

<template>
  <main>
    <p id="lang">
      <button @click="toggle">{{ value }}</button>
    </p>
    <p id="server-lang">{{ loaded.lang }}</p>
    <p id="theme"><ThemeSwitch /></p>
    <p id="server-theme">{{ loaded.theme }}</p>
    <NuxtLink id="away" to="/slow">Away</NuxtLink>
    <NuxtLink id="to-launch" to="/launch">Launch</NuxtLink>
    <NuxtLink id="link" to="/slow" @click="toggle">Switch and go</NuxtLink>
    <form method="post" action="/api/post">
      <button id="redirect" name="intent" value="redirect">Redirect</button>
      <button id="plain-post" name="intent" value="slow">Post</button>
    </form>
    <form @submit.prevent="submit">
      <button id="post">Post</button>
      <button id="fail">Fail</button>
      <p id="error">{{ error }}</p>
    </form>
    <p id="part" style="margin: 1000px 0 0" />
    <input id="field" v-model="text" style="margin: 300px 0 2000px" />
  </main>
</template>
