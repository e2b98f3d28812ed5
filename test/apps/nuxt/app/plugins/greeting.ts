export default defineNuxtPlugin(async () => {
  await nextTick()
  if (useRequestURL().pathname === '/extras/broken') useLiveCookie('greeted').value = 'yes'
})
