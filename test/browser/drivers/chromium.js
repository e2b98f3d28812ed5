import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { brotliDecompressSync } from 'node:zlib'
import puppeteer from 'puppeteer-core'
import { findProgram } from './find.js'

const installed = () =>
  findProgram(
    'chromium',
    'chromium-browser',
    'google-chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  )

/** The build that comes inside an npm package, with the system libraries that it needs. */
async function bundled() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium found. Install Chrome, or set CHROMIUM to its executable.')
  }
  const { default: chromium } = await import('@sparticuz/chromium')
  const executablePath = await chromium.executablePath()
  const folder = resolve('node_modules/.cache/chromium')
  if (!existsSync(join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true })
    const archive = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br')
    execFileSync('tar', ['-xf', '-', '-C', folder], { input: brotliDecompressSync(archive) })
  }
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: join(folder, 'lib'),
    FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
  }
  return { executablePath, env, headless: 'shell' }
}

/** The Chromium named in `CHROMIUM`, else an installed one, else the bundled one, unpacked. */
export async function findChromium() {
  const executablePath = process.env.CHROMIUM || installed()
  return executablePath && executablePath !== 'bundled' ? { executablePath } : bundled()
}

export async function launchChromium(options = {}) {
  return puppeteer.launch({
    ...(await findChromium()),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--disable-gpu',
      '--no-first-run',
      '--enable-bfcache', // The bundled build has the back/forward cache off by default.
      // Chromium will not start its sandbox as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
    // Either of these turns off the page's cache of document.cookie. Users have that cache: it makes
    // reads ten times faster, and is why they can be stale.
    networkEnabled: false,
    issuesEnabled: false,
    ...options,
  })
}
