'use client'

import { ThemeSwitch } from '../../ThemeSwitch'

export const Switch = () => <p id="theme" children={<ThemeSwitch />} />
