<script setup lang="ts">
import * as cookies from '#shared/cookies'

const settings = useSettings()
const user = useLiveCookie(cookies.user)
// @ts-expect-error the auto-import is typed
const wrong: number = useLiveCookie(cookies.note).value
</script>

<template>
  <main :title="String(wrong)">
    <p id="theme">{{ settings.theme }}</p>
    <p id="user">{{ user }}</p>
  </main>
</template>
