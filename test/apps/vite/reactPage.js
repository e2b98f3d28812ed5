/* global document */
import { useTheme } from 'livejar/react'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { route } from './router.js'
import { ThemeSwitch } from './ThemeSwitch.tsx'

function Launch() {
  useTheme(undefined, { forcedTheme: 'light' })
  return createElement('h1', { id: 'launch' }, 'Launch')
}

const root = createRoot(document.getElementById('theme'))
route((isLaunch) =>
  root.render(
    createElement('div', null, createElement(ThemeSwitch), isLaunch && createElement(Launch)),
  ),
)
