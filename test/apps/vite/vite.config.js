import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { themeScript } from 'livejar'

const theme = {
  name: 'theme',
  transformIndexHtml: () => [{ tag: 'script', children: themeScript() }],
}
const input = ['react.html', 'vue.html', 'slow.html']

export default {
  plugins: [react(), vue(), theme],
  build: { rolldownOptions: { input } },
}
