/* global location, window */
import { createCookies } from 'livejar/vue'
import { createSSRApp, createVaporApp, createVaporSSRApp, h, vaporInteropPlugin } from 'vue'
import ShopPage from './ShopPage.vue'

const apps = {
  '/vapor': () => createVaporSSRApp(ShopPage),
  '/mixed': () => createSSRApp({ render: () => h(ShopPage) }).use(vaporInteropPlugin),
  '/replaced': () => createVaporApp(ShopPage),
}
apps[location.pathname]()
  .use(createCookies({ initial: window.initial }))
  .mount('#app')
