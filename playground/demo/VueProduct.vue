<script setup lang="ts">
import { useCookieJar, useCookieValue } from 'livejar/vue'
import { onMounted, onUpdated, ref } from 'vue'
import { add, cart, showRender } from './cart.ts'
import { showRefusal } from './refusal.ts'

const props = defineProps<{ id: string }>()
// #region
const quantity = useCookieValue(cart, (all) => all[props.id] ?? 0)
// #endregion
const jar = useCookieJar()
const card = ref<HTMLElement>()
onMounted(() => showRender(card.value))
onUpdated(() => showRender(card.value))
</script>

<template>
  <div ref="card" class="product" role="group" :aria-label="id">
    <b>{{ id }}</b>
    <small />
    <button aria-label="One less" @click="add(jar, id, -1).catch(showRefusal)">−</button>
    <output>{{ quantity }}</output>
    <button aria-label="One more" @click="add(jar, id, 1).catch(showRefusal)">+</button>
  </div>
</template>
