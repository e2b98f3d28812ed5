import { useTheme } from 'livejar/vue'
import { createApp, h, ref } from 'vue'
import { route } from './router.js'
import ThemeSwitch from './ThemeSwitch.vue'

const Launch = {
  setup() {
    useTheme(undefined, { forcedTheme: 'light' })
    return () => h('h1', { id: 'launch' }, 'Launch')
  },
}

const isLaunch = ref(false)
route((is) => (isLaunch.value = is))
createApp(() => [h(ThemeSwitch), isLaunch.value && h(Launch)]).mount('#theme')
