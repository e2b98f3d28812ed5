<script setup lang="ts">
import { useTheme } from 'livejar/vue'

const { theme, resolvedTheme } = useTheme()
</script>

<template>
  <main>
    <section>
      <h2>
        The theme is <span id="theme">{{ theme }}</span>
      </h2>
      <p>This page was made at build time, and still has the right colours at the first paint.</p>
      <div class="row">
        <button id="switch" @click="theme = resolvedTheme === 'dark' ? 'light' : 'dark'">
          Switch theme
        </button>
      </div>
    </section>
  </main>
</template>
