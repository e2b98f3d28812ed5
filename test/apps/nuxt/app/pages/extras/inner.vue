<script setup>
const headers = useRequestHeaders(['cookie'])
const { data: byFetch } = await useFetch('/api/read?name=token')
const { data: byHand } = await useAsyncData(() => $fetch('/api/read?name=token', { headers }))
</script>

<template>
  <main>
    <p id="by-fetch">{{ byFetch }}</p>
    <p id="by-hand">{{ byHand }}</p>
    <Visitor />
  </main>
</template>
