import { createElement, StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createApp, h } from 'vue'
import { byId } from '../element.ts'
import { PRODUCTS } from './cart.ts'
import { showCode } from './code.ts'
import { CookieTable } from './CookieTable.tsx'
import { startLog } from './log.ts'
import { connectOutsideButtons } from './outside.ts'
import { ReactPanel } from './ReactPanel.tsx'
import { ReactProduct } from './ReactProduct.tsx'
import VuePanel from './VuePanel.vue'
import VueProduct from './VueProduct.vue'

createRoot(byId('react')).render(createElement(StrictMode, null, createElement(ReactPanel)))
createRoot(byId('table')).render(createElement(StrictMode, null, createElement(CookieTable)))
createApp(VuePanel).mount(byId('vue'))

// Not in StrictMode, which would count the first render twice.
createRoot(byId('react-cart')).render(
  PRODUCTS.map((id) => createElement(ReactProduct, { id, key: id })),
)
createApp(() => PRODUCTS.map((id) => h(VueProduct, { id, key: id }))).mount(byId('vue-cart'))

connectOutsideButtons()
startLog()
void showCode()
