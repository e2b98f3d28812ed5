<script setup>
import { visit } from '~~/play.js'

const jar = useCookieJar()
const { data: user } = await useAsyncData(async () => visit(jar))
const { data: byRoute } = await useFetch('/api/read?name=user')
</script>

<template>
  <main>{{ user }} {{ byRoute }} <Visitor /></main>
</template>
