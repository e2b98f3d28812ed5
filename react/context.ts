import { createContext, type Context } from 'react'
import type { Source } from '../core/binding/source.js'

export const SourceContext: Context<Source> = /* @__PURE__ */ createContext<Source>({})
