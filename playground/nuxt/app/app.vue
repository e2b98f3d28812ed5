<script setup lang="ts">
import * as cookies from '#shared/cookies'
// An explicit import wins over Nuxt's auto-imported useCookie, in this file only.
import { useCookie } from 'livejar/vue'

const theme = useCookie(cookies.theme)
const note = useCookie(cookies.note)

const switchOnServer = (): Promise<unknown> => fetch('/api/theme', { method: 'POST' })
</script>

<template>
  <main :data-theme="theme">
    <h1>The theme is {{ theme }}</h1>
    <button id="client" @click="theme = theme === 'dark' ? 'light' : 'dark'">
      Switch in the browser
    </button>
    <button id="server" @click="switchOnServer">Switch on the server</button>
    <label>Note <input v-model="note" /></label>
    <output>{{ note }}</output>
  </main>
</template>
