import { cleanup, render } from '@testing-library/vue'
import { useTheme } from 'livejar/vue'
import { afterEach } from 'vitest'
import { nextTick } from 'vue'
import { collectWarnings, resetPageAfterEach } from '../test/page.ts'
import { themeSuite } from '../test/themeSuite.ts'

resetPageAfterEach()
collectWarnings()
afterEach(cleanup)

themeSuite({
  mount(...args) {
    let result
    const { container, unmount } = render({
      setup: () => (result = useTheme(...args)),
      template: '{{ theme }} {{ resolvedTheme }}',
    })
    return {
      read: () => container.textContent.split(' '),
      set: (next) => (result.theme.value = next),
      unmount,
    }
  },
  settle: (action) => (action(), nextTick()),
})
