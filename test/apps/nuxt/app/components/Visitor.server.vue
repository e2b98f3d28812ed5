<script setup>
const [user, token] = [useLiveCookie('user'), useLiveCookie('token')]
useLiveCookie('island').value = 'written'
</script>

<template>
  <p id="island">{{ user }} {{ token }}</p>
</template>
