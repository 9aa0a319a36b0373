import { defineConfig } from '@playwright/test';
import { findChromium } from './e2e/chromium.ts';

/** Not the port of `npm start`, which may be in use. Set NUDO_TEST_PORT to run two suites at once. */
const port = Number(process.env.NUDO_TEST_PORT ?? 7421);
const address = `http://localhost:${port}/`;

export default defineConfig({
  testDir: 'e2e',
  outputDir: `test-results/${port}`,
  // A slow machine gets time; a quick one never waits for it.
  timeout: 180_000,
  expect: { timeout: 40_000 },
  workers: 1,
  forbidOnly: true,
  use: {
    baseURL: address,
    viewport: { width: 1366, height: 768 },
    locale: 'en-GB',
    actionTimeout: 40_000,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: await findChromium(),
  },
  webServer: { command: `node dist/cli/nudo.js --port ${port} --no-open`, url: address, timeout: 120_000 },
});
