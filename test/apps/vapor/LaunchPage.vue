<script setup vapor>
import { useTheme } from 'livejar/vue'

useTheme(undefined, { forcedTheme: 'light' })
</script>

<template><p id="launch">Launch</p></template>
