// The part of Nuxt's API that the module uses, so that building livejar needs no Nuxt. The published
// types refer to the real one, and the example app builds and runs against it.

declare module 'nuxt/schema' {
  export interface Nitro {
    /** Early versions of Nitro 2 have none. */
    meta?: { majorVersion: number }
    options: { virtual: Record<string, string> }
  }
  export interface Nuxt {
    options: { runtimeConfig: Record<string, unknown>; build: { transpile: string[] } }
    hook(name: 'nitro:init', action: (nitro: Nitro) => Promise<void>): void
    hook(name: 'build:before', action: () => void): void
  }
  export type NuxtModule<Options> = (options: Options, nuxt: Nuxt) => unknown
}

declare module 'nuxt/kit' {
  import type { Nuxt, NuxtModule } from 'nuxt/schema'

  export function defineNuxtModule<Options>(definition: {
    meta: { name: string; configKey: string }
    setup(options: Options, nuxt: Nuxt): void
  }): NuxtModule<Options>
  export function createResolver(base: string): { resolve(path: string): string }
  export function resolvePath(id: string): Promise<string>
  export function useLogger(tag: string): { warn(message: string): void }
  export function addPlugin(plugin: { src: string; mode: 'server' | 'client' }): void
  export function addServerPlugin(path: string): void
  export function addImports(imports: { name: string; from: string }[]): void
  export function addServerImports(imports: { name: string; from: string }[]): void
}

declare module 'nuxt/app' {
  import type { App } from 'vue'

  export interface NuxtApp {
    vueApp: App
    $config: Record<string, unknown>
    payload: Record<string, unknown>
    ssrContext?: { event: unknown }
    hook(name: 'app:rendered', action: () => void): void
  }
  export interface Plugin {
    name: string
    enforce: 'pre'
    setup(nuxt: NuxtApp): void
  }
  export function defineNuxtPlugin(plugin: Plugin): Plugin
  export function useNuxtApp(): NuxtApp
}
