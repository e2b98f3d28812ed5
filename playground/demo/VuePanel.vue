<script setup lang="ts">
import { useCookie } from 'livejar/vue'

const theme = useCookie('theme', { default: 'system' })
const note = useCookie('note', { default: '' })
const count = useCookie('count', { default: '0' })
</script>

<template>
  <h2>Vue <code>useCookie()</code></h2>
  <div class="field" role="group" aria-label="Theme">
    <span>Theme</span>
    <div class="row">
      <button
        v-for="choice in ['system', 'light', 'dark']"
        :key="choice"
        :aria-pressed="theme === choice"
        @click="theme = choice"
      >
        {{ choice }}
      </button>
    </div>
  </div>
  <label class="field">
    <span>Note</span>
    <input v-model="note" placeholder="Type here" />
  </label>
  <div class="field" role="group" aria-label="Counter">
    <span>Counter</span>
    <div class="row">
      <output>{{ count }}</output>
      <button @click="count = String(Number(count) + 1)">Add 1</button>
    </div>
  </div>
</template>
