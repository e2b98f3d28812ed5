'use client'

import { useRouter } from 'next/navigation'
import { useEffect } from 'react'

export function Refresh() {
  const router = useRouter()
  useEffect(() => void (window.isHydrated = true), [])
  function changeFont() {
    document.cookie = 'font=serif; Path=/'
    router.refresh()
  }
  return <button id="font" onClick={changeFont} />
}
