<script setup lang="ts">
import { useCookie } from 'livejar/vue'
import { theme } from '../cookies'

const props = defineProps<{ initial: Record<string, string> }>()
const value = useCookie(theme, { initial: props.initial })
</script>

<template>
  <button @click="value = value === 'dark' ? 'light' : 'dark'">{{ value }}</button>
</template>
