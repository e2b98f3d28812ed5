<script setup lang="ts">
import { useCookie } from 'livejar/vue'
import { lang } from '../cookies'

const props = defineProps<{ initial?: Record<string, string> }>()
const value = useCookie(lang, { initial: props.initial })
</script>

<template>
  <button @click="value = value === 'fr' ? 'en' : 'fr'">{{ value }}</button>
</template>
