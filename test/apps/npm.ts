import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

/** The environment of a user's shell. */
export function userEnv() {
  // The test runner's own settings would change what gets installed and built.
  const inherited = Object.entries(process.env).filter(
    ([key]) =>
      !/^(NODE_ENV|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(
        key,
      ),
  )
  return {
    ...Object.fromEntries(inherited),
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
  }
}

/** Runs a program as from a user's shell, and returns its output. A failure includes that output. */
export async function run(cwd, program, ...args) {
  const env = userEnv()
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout.slice(-3000)}`, { cause: error })
  }
}

export const npm = (cwd, ...args) => run(cwd, 'npm', '--no-audit', '--no-fund', ...args)
