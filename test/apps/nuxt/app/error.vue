<script setup>
const token = useLiveCookie('token')
</script>

<template>
  <main id="token">{{ token }}</main>
</template>
