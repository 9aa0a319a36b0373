import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import { findChromium } from '../e2e/chromium';

/** Serves the built page, and works on it in Chromium. */
export async function inBrowser(work: (page: Page, address: string) => Promise<void>): Promise<void> {
  // Playwright cannot be bundled.
  const { chromium } = createRequire(import.meta.url)(
    '@playwright/test',
  ) as typeof import('@playwright/test');
  const server = spawn(process.execPath, ['dist/cli/nudo.js', '--port', '0', '--no-open']);
  const browser = await chromium.launch(await findChromium());
  try {
    const [greeting] = await once(server.stdout, 'data');
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await work(page, /http\S+/.exec(String(greeting))?.[0] ?? '');
  } finally {
    await browser.close();
    server.kill();
  }
}
