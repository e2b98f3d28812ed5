// A token that can be spent once.
export default defineNuxtPlugin(() => {
  const token = useLiveCookie('token')
  if (import.meta.server && token.value?.startsWith('once')) token.value = `new-${Math.random()}`
})
