import { buildSync } from 'esbuild'

/** Bundles code that imports `livejar` from source, as an app's bundler would. */
export const bundle = (contents, options) =>
  buildSync({
    stdin: { contents, resolveDir: process.cwd(), loader: 'ts' },
    tsconfig: 'tsconfig.json',
    bundle: true,
    write: false,
    ...options,
  }).outputFiles[0].text
