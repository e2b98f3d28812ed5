<script setup lang="ts">
import { useTheme } from 'livejar/vue'

// Keeps <html> in step on every page.
useTheme()
</script>

<template>
  <header>
    <h1>livejar in Nuxt</h1>
    <nav>
      <NuxtLink to="/">Home</NuxtLink>
      <NuxtLink to="/account">Account</NuxtLink>
      <NuxtLink to="/static">Static</NuxtLink>
      <a href="/" target="_blank">Second tab</a>
    </nav>
  </header>
  <NuxtPage />
</template>
