<script setup>
const user = useLiveCookie('user')
useLiveCookie('seen').value = 'yes'
</script>

<template>
  <main>{{ user }}</main>
</template>
