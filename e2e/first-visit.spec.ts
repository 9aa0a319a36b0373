import { card, expect, openGraph, test, typeInto } from './workbench';

test('a graph opens calculated, and follows an edit', async ({ page }) => {
  await openGraph(page, { nodes: [{ id: 'section', type: 'steel.section', inputs: { name: 'IPE 400' } }] });
  await expect(card(page, 'section').locator('.result').first()).toContainText('IPE 400');
  await typeInto(page, 'section.name', 'heb200');
  await expect(card(page, 'section').locator('.result').first()).toContainText('HEB 200');
});
