// Packs the library once for the slow tests, into a folder where they install and build.
import { mkdirSync, mkdtempSync, readdirSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { npm } from './npm.ts'

export default async function setup(project) {
  // It is outside the repository, so that an app finds no package that it has not installed.
  const { APPS_FOLDER, TARBALL } = process.env
  const scratch = APPS_FOLDER ?? mkdtempSync(join(tmpdir(), 'livejar-apps-'))
  mkdirSync(scratch, { recursive: true })
  const packed = mkdtempSync(join(scratch, 'packed-'))
  if (!TARBALL) await npm('.', 'pack', '--pack-destination', packed)
  project.provide('scratch', scratch)
  project.provide('tarball', TARBALL ?? join(packed, readdirSync(packed)[0]))
  project.provide('runId', packed)
  // This takes long, and Vitest is still waiting for its last worker to stop.
  return () => rm(APPS_FOLDER ? packed : scratch, { recursive: true })
}
