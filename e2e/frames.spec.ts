import type { Page } from '@playwright/test';
import { calculated, card, expect, inspect, openExample, openGraph, test } from './workbench';

const FREE_FRAME = {
  nodes: [
    { id: 'frame', type: 'frame.free' },
    { id: 'loads', type: 'loads.direct' },
    { id: 'combinations', type: 'combination.cte' },
    { id: 'solver', type: 'frame.solver' },
  ],
  wires: [
    { from: 'loads.loads', to: 'combinations.loads' },
    { from: 'combinations.combinations', to: 'solver.combinations' },
    { from: 'frame.frame', to: 'solver.frame' },
  ],
};

async function jointAt(page: Page, id: string) {
  const box = await page.locator(`.sketch-joint[data-joint="${id}"] circle`).boundingBox();
  if (!box) throw new Error(`The joint ${id} is not drawn`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

test('the 3D viewer gives a bar’s forces, and animates a mode', async ({ page }) => {
  await openExample(page, 'javea-portal-notes');
  await (await inspect(page, 'solver')).getByRole('button', { name: 'View in 3D' }).click();
  const dialog = page.getByRole('dialog');
  const canvas = dialog.locator('canvas');
  await canvas.press('PageDown');
  await canvas.press('PageDown');
  // The Jávea case, part 4: the knee moment.
  await expect(dialog.getByRole('status')).toContainText(/right column.*IPE 400.*My: −260\.6/s);

  await dialog.getByRole('button', { name: 'Natural modes' }).click();
  await expect(dialog.locator('figcaption')).toContainText('Hz');
  await dialog.getByRole('button', { name: 'Animate' }).click();
  const { x, y, width, height } = await canvas.boundingBox();
  const clip = { x: x + width / 4, y, width: width / 2, height: height - 80 };
  const moving = await page.screenshot({ clip });
  await expect.poll(async () => moving.equals(await page.screenshot({ clip }))).toBe(false);
});

test('a frame is drawn on the grid and pasted into its tables, and its mechanism is shown', async ({
  page,
}) => {
  await openGraph(page, FREE_FRAME);
  const panel = await inspect(page, 'frame');
  await panel.getByRole('button', { name: 'Draw on a grid' }).click();
  const [b, c] = [await jointAt(page, 'B'), await jointAt(page, 'C')];
  await page.mouse.click(c.x + 2, c.y - 2);
  await page.mouse.click(c.x + (c.x - b.x) / 3 + 3, c.y + 3);
  await jointAt(page, 'N1');
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await expect(panel.getByRole('textbox', { name: 'x, line 6' })).toHaveValue('8');
  await expect(card(page, 'frame')).toContainText('4 members');
  await expect(card(page, 'solver')).toContainText('1st order');

  await panel.getByRole('textbox', { name: 'hinges, line 2' }).evaluate((cell) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'both\r\nnone\r\nboth\r\n');
    cell.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(panel.getByRole('textbox', { name: 'hinges, line 4' })).toHaveValue('both');
  await calculated(page);
  await inspect(page, 'solver');
  await expect(panel).toContainText('The structure is a mechanism');
  await expect(panel.getByRole('img', { name: 'How it can move' })).toBeVisible();

  await page.keyboard.press('Control+z');
  await expect(card(page, 'solver')).toContainText('1st order');
});
