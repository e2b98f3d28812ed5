import { createApp } from 'vue'
import ThemeSwitch from './ThemeSwitch.vue'

createApp(ThemeSwitch).mount('#theme')
