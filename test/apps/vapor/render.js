import { createCookies } from 'livejar/vue'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import ShopPage from './ShopPage.vue'

export const render = (initial) =>
  renderToString(createSSRApp(ShopPage).use(createCookies({ initial })))
