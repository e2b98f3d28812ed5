import puppeteer from 'puppeteer-core'
import { findProgram } from './find.js'

/** Starts the Firefox named in `FIREFOX`, else an installed one. */
export function launchFirefox() {
  const executablePath = process.env.FIREFOX || findProgram('firefox-esr', 'firefox')
  if (!executablePath)
    throw new Error('No Firefox found. Install it, or set FIREFOX to its executable.')
  return puppeteer.launch({
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      'app.update.disabledForTesting': true,
      'datareporting.policy.dataSubmissionEnabled': false,
      'toolkit.telemetry.enabled': false,
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
    },
  })
}
