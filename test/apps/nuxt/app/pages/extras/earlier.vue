<script setup lang="ts">
import { themeCookie } from 'livejar'
import { useCookie } from 'livejar/vue'

const theme = useCookie(themeCookie)
</script>

<template>
  <main id="theme">{{ theme }}</main>
</template>
