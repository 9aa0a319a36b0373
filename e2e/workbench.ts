// What the browser tests do to the page, in an engineer's terms. Every wait is for a state, never for a time.
import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';

export { expect };

/** Fails a test in which any page throws. */
export const test = base.extend({
  context: async ({ context }, run) => {
    const errors: string[] = [];
    context.on('weberror', (error) => errors.push(String(error.error().stack)));
    await run(context);
    expect(errors).toEqual([]);
  },
});

export const card = (page: Page, id: string) => page.locator(`.react-flow__node[data-id="${id}"]`);
export const cards = (page: Page) => page.locator('.react-flow__node-card');
export const wires = (page: Page) => page.locator('.react-flow__edge');
export const inspector = (page: Page) => page.getByRole('complementary', { name: 'Inspector' });
export const notices = (page: Page) => page.locator('.notice');
/** A node's entry in the strip of checks. */
export const chip = (page: Page, id: string) => page.locator(`.check-chip[data-node="${id}"]`);

/** The graph is on screen, and every result is up to date. */
export async function calculated(page: Page): Promise<void> {
  await expect(page.locator('.canvas')).toHaveAttribute('data-ready', 'true');
  await expect(page.locator('.calculation')).toHaveAttribute('data-phase', 'idle');
}

export async function saved(page: Page): Promise<void> {
  await expect(page.locator('.save-status')).toHaveAttribute('data-phase', 'saved');
}

export async function openExample(page: Page, name: string): Promise<void> {
  await page.goto(`/?example=${name}`);
  await calculated(page);
  // Wires are drawn only once the cards are measured, which may be after the results are in.
  const example = JSON.parse(await readFile(new URL(`../examples/${name}.json`, import.meta.url), 'utf8'));
  await expect(wires(page)).toHaveCount(example.wires.length);
}

/** Does something that replaces the open graph, and waits for the new one. */
export async function opening(page: Page, action: () => Promise<unknown>): Promise<void> {
  const canvas = page.locator('.canvas');
  const before = (await canvas.getAttribute('data-opened')) ?? '';
  await action();
  await expect(canvas).not.toHaveAttribute('data-opened', before);
  await calculated(page);
}

export async function fileMenu(page: Page, item: string): Promise<void> {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function pickFile(page: Page, name: string, text: string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await fileMenu(page, 'Open a file');
  await (await chooser).setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(text) });
}

/** Opens a graph by the file picker. `graph` needs only its nodes and wires. */
export async function openGraph(page: Page, graph: object): Promise<void> {
  if (page.url() === 'about:blank') await page.goto('/');
  await calculated(page);
  const text = JSON.stringify({ format: 'nudo-graph', version: 1, ...graph });
  await opening(page, () => pickFile(page, 'graph.json', text));
}

/** The name and the bytes of the file that an action downloads. */
export async function downloaded(page: Page, action: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

/** Selects a node, which opens it in the inspector. */
export async function inspect(page: Page, id: string): Promise<Locator> {
  await card(page, id).getByRole('heading').click();
  await expect(inspector(page)).toBeVisible();
  return inspector(page);
}

/** Types in the first field named `node.input`: the card's, else the inspector's. */
export async function typeInto(page: Page, name: string, text: string): Promise<void> {
  const field = page.locator(`[name="${name}"]:visible`).first();
  await field.fill(text);
  await field.blur();
  await calculated(page);
}

async function portCentre(page: Page, address: string, type: 'source' | 'target') {
  const at = address.lastIndexOf('.');
  const box = await card(page, address.slice(0, at))
    .locator(`.port.${type}[data-handleid="${address.slice(at + 1)}"]`)
    .boundingBox();
  if (!box) throw new Error(`The port ${address} is not on screen`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function drag(page: Page, from: { x: number; y: number }, to: { x: number; y: number }): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

/** Drags a wire with the mouse. Each end is `node.port`. */
export async function dragWire(page: Page, from: string, to: string): Promise<void> {
  await drag(page, await portCentre(page, from, 'source'), await portCentre(page, to, 'target'));
  await calculated(page);
}

/** Drops a wire on empty canvas, takes the node that a search offers first, tidies up, and returns its id. */
export async function addByWire(page: Page, from: string, search: string): Promise<string> {
  const count = await cards(page).count();
  const pane = await page.locator('.react-flow__pane').boundingBox();
  if (!pane) throw new Error('There is no canvas');
  await drag(page, await portCentre(page, from, 'source'), {
    x: pane.x + pane.width / 2,
    y: pane.y + pane.height - 20,
  });
  await page.getByRole('dialog').getByRole('combobox').fill(search);
  await page.getByRole('dialog').getByRole('option').first().click();
  await expect(cards(page)).toHaveCount(count + 1);
  await calculated(page);
  const id = (await cards(page).last().getAttribute('data-id')) ?? '';
  await tidy(page, id);
  return id;
}

async function tidy(page: Page, moved: string): Promise<void> {
  const before = (await card(page, moved).getAttribute('style')) ?? '';
  await page
    .locator('.canvas')
    .getByRole('button', { name: /Lay out|Arrange/ })
    .click();
  await expect(card(page, moved)).not.toHaveAttribute('style', before);
  await card(page, moved).hover();
}
