import { cookies, cookieStorage, followZustand } from 'livejar'
import { expect, test, vi } from 'vitest'
import { createApp, nextTick } from 'vue'
import { create } from 'zustand'
import { createJSONStorage, persist } from 'zustand/middleware'
import { resetPageAfterEach } from '../test/helpers/page.ts'
import { useTask, useTrip as tripStore } from './.samples/stores/dates.ts'
import { pinia } from './.samples/stores/pinia.ts'

resetPageAfterEach()

const overZustand = (name, store) => ({
  writeElsewhere: (due) => cookies.set(name, JSON.stringify({ state: { due }, version: 0 })),
  write: (due) => store.setState({ due }),
  read: () => store.getState().due,
  onHooks: (listener) => store.persist.onFinishHydration(listener),
})

const stores = {
  "Zustand's reviver": () => overZustand('task', useTask),
  "Zustand's merge"() {
    const storage = cookieStorage()
    const store = create(
      persist(() => ({ due: new Date() }), {
        name: 'merged',
        storage: createJSONStorage(() => storage),
        merge: (saved, state) => (saved ? { ...state, due: new Date(saved.due) } : state),
      }),
    )
    followZustand(store, storage)
    return overZustand('merged', store)
  },
  "Pinia's serializer"() {
    createApp(() => null).use(pinia)
    const store = tripStore()
    return {
      writeElsewhere: (due) => cookies.set('trip', JSON.stringify({ due })),
      write: (due) => (store.due = due),
      read: () => store.due,
      onHooks(listener) {
        const { $hydrate } = store
        store.$hydrate = (options) => (options?.runHooks !== false && listener(), $hydrate(options))
      },
    }
  },
}

test.for(Object.entries(stores))(
  '%s revives a Date, however long two idle tabs write in turn',
  async ([, open]) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { writeElsewhere, write, read, onHooks } = open()
    const hooks = vi.fn()
    onHooks(hooks)
    for (let day = 1; day <= 10; day++) {
      writeElsewhere(new Date(2030, 0, day))
      await new Promise((resolve) => setTimeout(resolve))
      expect(read()).toEqual(new Date(2030, 0, day))
      write(new Date(2031, 0, day))
      await nextTick()
    }
    // The hydration hooks were skipped from the sixth turn on.
    expect(hooks).toHaveBeenCalledTimes(5)
  },
)
