'use client'

import { createElement, useContext, useState, type ReactElement, type ReactNode } from 'react'
import { pickedBy, type Provided } from '../../core/binding/provided.js'
import { CookiesContext } from '../lib/context.js'
import { jarOfPromise, type Initial } from './promisedJar.js'
import { Refresher, type RefresherProps } from './Refresher.js'

interface ClientProviderProps extends RefresherProps {
  picked: string[]
  initial: Initial | undefined
  children?: ReactNode
}

/** The half of `CookiesProvider` that runs in the page. */
export function ClientProvider({
  picked,
  initial,
  children,
  ...props
}: ClientProviderProps): ReactElement {
  const outer = pickedBy(useContext(CookiesContext))
  // Only the first values are in the HTML.
  const [value] = useState((): Provided => ({
    htmlJar: initial ? jarOfPromise(picked, initial, outer) : outer,
  }))
  const refresher = props.watched.length ? createElement(Refresher, props) : null
  return createElement(CookiesContext.Provider, { value }, refresher, children)
}
