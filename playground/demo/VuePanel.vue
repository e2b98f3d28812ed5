<script setup lang="ts">
import { useCookie, useCookieDraft, useCookieJar, useTheme } from 'livejar/vue'
import { countCookie, noteCookie, sizeCookie } from './cookies.ts'
import { showRefusal, withRefusals } from './refusal.ts'

// #region
const { theme, themes } = useTheme()
const note = useCookie(noteCookie)
const { draft: size, error } = useCookieDraft(sizeCookie)
const count = useCookie(countCookie)
const { update } = useCookieJar()
const addOne = (): Promise<number> => update(countCookie, (n) => n + 1)
// #endregion

const themeField = withRefusals(theme)
const noteField = withRefusals(note)
</script>

<template>
  <h2>Vue <code>useCookie()</code></h2>
  <div class="field" role="group" aria-label="Theme">
    <span>Theme</span>
    <div class="row">
      <button
        v-for="choice in themes"
        :key="choice"
        :aria-pressed="theme === choice"
        @click="themeField = choice"
      >
        {{ choice }}
      </button>
    </div>
  </div>
  <label class="field">
    <span>Note</span>
    <input v-model="noteField" placeholder="Type here" />
  </label>
  <label class="field">
    <span>Size</span>
    <input v-model="size" type="number" step="any" :aria-invalid="!!error" />
    <em v-if="error">{{ error.issues?.[0]?.message ?? error.message }}</em>
  </label>
  <div class="field" role="group" aria-label="Counter">
    <span>Counter</span>
    <div class="row">
      <output>{{ count }}</output>
      <button @click="addOne().catch(showRefusal)">Add 1</button>
    </div>
  </div>
</template>
