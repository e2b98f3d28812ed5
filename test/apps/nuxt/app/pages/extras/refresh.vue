<script setup>
const lang = useLiveCookie('lang')
const { data } = await useFetch('/api/read', { query: { ...useRoute().query, name: 'lang' } })
</script>

<template>
  <main>
    <p id="server-lang">{{ data }}</p>
    <button id="switch" @click="lang = 'fr'">Switch</button>
  </main>
</template>
