<script setup vapor>
import { useCookie, useCookieDraft, useCookies, useCookiesReady, useTheme } from 'livejar/vue'
import { onMounted, ref, shallowRef } from 'vue'
import LaunchPage from './LaunchPage.vue'

const ready = useCookiesReady()
const lang = useCookie('lang', { default: 'en' })
const { draft } = useCookieDraft('lang', { default: 'en' })
const { cookies } = useCookies(['lang'])
const { resolvedTheme } = useTheme()
const isLaunch = ref(false)

const inSetup = [ready.value, lang.value]
const late = shallowRef()
onMounted(() => {
  late.value = useCookie('lang')
  Object.assign(window, { inSetup })
})
</script>

<template>
  <main>
    <button id="save" :disabled="!ready" @click="lang = 'de'">Save</button>
    <p id="bound" :class="resolvedTheme" :lang="lang" :title="cookies.lang" :data-draft="draft">
      {{ lang }}
    </p>
    <p id="late">{{ late?.value }}</p>
    <button id="go" @click="isLaunch = !isLaunch">Go</button>
    <KeepAlive><LaunchPage v-if="isLaunch" /></KeepAlive>
  </main>
</template>
