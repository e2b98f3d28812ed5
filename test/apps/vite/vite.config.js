import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { themeScript } from 'livejar'

const settings = { storageKey: 'old-theme', disableTransitionOnChange: true }
const theme = {
  name: 'theme',
  transformIndexHtml: (_, { path }) => [
    {
      tag: 'script',
      children: themeScript(undefined, {
        ...settings,
        forcedTheme: path === '/launch.html' ? 'light' : undefined,
      }),
    },
  ],
}
const input = ['react.html', 'vue.html', 'slow.html', 'launch.html']

export default {
  plugins: [react(), vue(), theme],
  build: { rolldownOptions: { input } },
}
