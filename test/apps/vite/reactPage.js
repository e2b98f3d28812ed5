/* global document */
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
import { ThemeSwitch } from './ThemeSwitch.tsx'

createRoot(document.getElementById('theme')).render(createElement(ThemeSwitch))
