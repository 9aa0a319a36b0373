import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inBrowser } from './browser';
import { report } from './measure';

const kilobytes = (path: string) => gzipSync(readFileSync(`dist/page${path}`)).length / 1000;

/** Every script that a first visit fetches until its example is calculated and drawn, the worker's included. */
export function benchPage(): Promise<void> {
  return inBrowser(async (page, address) => {
    const scripts = new Set<string>();
    page
      .context()
      .on(
        'request',
        (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
      );
    await page.goto(address);
    await page.waitForSelector('.canvas[data-ready=true]');
    await page.waitForSelector('.calculation[data-phase=idle]', { state: 'attached' });
    await page.waitForLoadState('networkidle');

    const sizes = [...scripts]
      .map((path) => ({ path, size: kilobytes(path) }))
      .sort((a, b) => b.size - a.size);
    const total = sizes.reduce((sum, { size }) => sum + size, 0);
    report('gzipped script on a first visit', `${total.toFixed(0)} kB in ${sizes.length} files`, {
      text: 'below 400 kB',
      met: total < 400,
    });
    report(
      'the largest',
      sizes
        .slice(0, 5)
        .map(({ path, size }) => `${/([^/]+)-[\w-]{8}\.js/.exec(path)?.[1]} ${size.toFixed(0)}`)
        .join(', '),
    );
  });
}
