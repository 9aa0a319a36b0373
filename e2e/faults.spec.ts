import {
  calculated,
  card,
  cards,
  expect,
  fileMenu,
  notices,
  openExample,
  opening,
  pickFile,
  saved,
  test,
  typeInto,
} from './workbench';

const span = (page) => page.locator('[name="building.span"]').first();

test('the worker is killed, and the work carries on', async ({ page }) => {
  await openExample(page, 'javea-portal');
  const [worker] = page.workers();
  await Promise.all([worker.waitForEvent('close'), worker.evaluate(() => setTimeout(() => self.close()))]);
  await typeInto(page, 'building.span', '24');
  await expect(card(page, 'building')).toContainText('24 × 30');
  await expect(card(page, 'rafter-check').locator('.card')).toHaveAttribute('data-tone', 'fail');
});

test('two tabs follow each other, and lose nothing when both edit at once', async ({ page, context }) => {
  await openExample(page, 'javea-portal');
  await typeInto(page, 'building.span', '21');
  await saved(page);
  const other = await context.newPage();
  await other.addInitScript(() => {
    addEventListener('visibilitychange', (event) => event.stopPropagation(), { capture: true });
  });
  await other.goto(page.url());
  await calculated(other);
  await typeInto(other, 'building.span', '22');
  await expect(span(page)).toHaveValue('22');

  // One tab saves an edit that the other never hears of, which then edits a graph that is out of date.
  const deaf = await context.newPage();
  await deaf.addInitScript(() => {
    const Channel = BroadcastChannel;
    window.BroadcastChannel = class extends Channel {
      constructor() {
        super('nobody');
      }
    };
  });
  await deaf.goto(page.url());
  await calculated(deaf);
  await typeInto(deaf, 'building.length', '36');
  await saved(deaf);
  await typeInto(other, 'building.span', '23');
  await expect(notices(other)).toContainText('Both versions are kept');
  await saved(other);

  for (const tab of [other, deaf]) await tab.reload();
  await expect(card(other, 'building')).toContainText('23 × 30');
  await expect(card(deaf, 'building')).toContainText('22 × 36');
});

test('a tab closed in the middle of an edit keeps it', async ({ page, context }) => {
  await openExample(page, 'javea-portal');
  await typeInto(page, 'building.span', '19');
  await span(page).fill('18');
  await span(page).press('Enter');
  await page.close({ runBeforeUnload: true });
  const next = await context.newPage();
  await next.goto('/');
  await expect(span(next)).toHaveValue('18');
});

test('a save that fails is said, and a file is offered', async ({ page }) => {
  await openExample(page, 'javea-portal');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await typeInto(page, 'building.span', '19');
  await expect(notices(page)).toContainText('not saved');
  await expect(notices(page).getByRole('button', { name: 'Download' })).toBeVisible();
});

test('a bad file is refused, and the open graph is untouched', async ({ page }) => {
  await openExample(page, 'footing-and-plate');
  for (const [text, message] of [
    ['{"format": "nudo-graph", "version": 1, "nodes": [{"id"', /cut off|ends/],
    ['{"format": "nudo-graph", "version": 99, "nodes": []}', /newer/],
    ['<html>', /not/],
  ] as const) {
    await pickFile(page, 'bad.json', text);
    await expect(notices(page)).toContainText(message);
    await expect(cards(page)).toHaveCount(3);
  }
});

test('a dropped file opens, and a snapshot brings back an earlier state', async ({ page }) => {
  await openExample(page, 'footing-and-plate');
  const text = JSON.stringify({
    format: 'nudo-graph',
    version: 1,
    nodes: [{ id: 'building', type: 'site.building' }],
  });
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'shed.json'));
    return transfer;
  }, text);
  await opening(page, () => page.locator('.react-flow__pane').dispatchEvent('drop', { dataTransfer }));

  await fileMenu(page, 'Snapshots');
  await page.getByRole('dialog').getByRole('textbox').fill('Before');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toContainText('Before');
  await page.keyboard.press('Escape');
  await typeInto(page, 'building.span', '31');
  await fileMenu(page, 'Snapshots');
  await page
    .getByRole('listitem')
    .filter({ hasText: 'Before' })
    .getByRole('button', { name: /Go back|Restore/ })
    .click();
  await expect(span(page)).toHaveValue('20');
});
