import { existsSync } from 'node:fs'
import { delimiter, isAbsolute, join } from 'node:path'

/** The first of these programs that is installed. Each is a full path, or a name on the PATH. */
export function findProgram(...names) {
  const folders = process.env.PATH.split(delimiter)
  return names
    .flatMap((name) => (isAbsolute(name) ? name : folders.map((folder) => join(folder, name))))
    .find((path) => existsSync(path))
}
