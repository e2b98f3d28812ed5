import { useEffect, useLayoutEffect } from 'react'
import { hasPage } from '../../core/page/document.js'

/** React 18 warns of a layout effect on a server. */
export const useEffectBeforePaint: typeof useEffect = (effect, dependencies) =>
  (hasPage() ? useLayoutEffect : useEffect)(effect, dependencies)
