<script setup>
await useFetch('/api/slow')
</script>

<template><main id="arrived">Arrived</main></template>
