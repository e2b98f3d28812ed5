import { createContext, type Context } from 'react'
import type { Provided } from '../../core/binding/provided.js'
import { shared } from '../../core/shared.js'

// One for all builds of livejar, but one for each copy of React, which keeps its state in it.
const contexts = (shared.reactContexts ??= new WeakMap()) as WeakMap<object, Context<Provided>>

export const CookiesContext: Context<Provided> = contexts.get(createContext) ?? createContext({})
contexts.set(createContext, CookiesContext)
