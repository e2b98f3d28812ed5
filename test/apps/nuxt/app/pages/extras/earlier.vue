<script setup lang="ts">
import * as cookies from '#shared/cookies'
import { useCookie } from 'livejar/vue'

const theme = useCookie(cookies.theme)
</script>

<template>
  <main id="theme">{{ theme }}</main>
</template>
