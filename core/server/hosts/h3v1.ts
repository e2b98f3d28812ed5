// h3 1, which Nitro and Nuxt run on.
import type { ResponseLines } from '../response.js'
import { linesOfNode, type NodeResponse } from './node.js'

export interface H3v1Event {
  readonly node: { readonly res: NodeResponse }
}

export function linesOfH3v1(event: H3v1Event): ResponseLines {
  return { ...linesOfNode(event.node.res), joinsResponse: true }
}
