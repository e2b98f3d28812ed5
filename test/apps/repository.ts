import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { run } from './npm.ts'

/** The files under a path that git would commit, as they are now. */
export async function sourceFiles(path = '.') {
  const files = await run(
    '.',
    'git',
    'ls-files',
    '--cached',
    '--others',
    '--exclude-standard',
    path,
  )
  return files.split('\n').filter(existsSync)
}

/** Makes a git repository of the working tree, so that uncommitted changes are tested too. */
export async function copyRepository(folder) {
  for (const file of await sourceFiles()) cpSync(file, join(folder, file))
  await run(folder, 'git', 'init')
  await run(folder, 'git', 'add', '.')
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.test']
  await run(folder, 'git', ...author, 'commit', '-m', 'Test')
}
