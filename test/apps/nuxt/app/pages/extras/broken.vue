<script setup lang="ts">
throw createError({ statusCode: 409 })
</script>

<template><main /></template>
