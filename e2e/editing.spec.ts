import {
  calculated,
  card,
  cards,
  chip,
  dragWire,
  expect,
  fileMenu,
  inspect,
  inspector,
  notices,
  openExample,
  openGraph,
  opening,
  test,
  typeInto,
  wires,
} from './workbench';

test('a first visit opens the Jávea portal, calculated, with no node over another', async ({ page }) => {
  await page.goto('/');
  await calculated(page);
  await expect(page.locator('.shell-checks')).toContainText('All 4 pass');
  await expect(card(page, 'plate').locator('svg path').first()).toBeAttached();
  await expect(card(page, 'plate')).toBeInViewport({ ratio: 0.99 });
  const boxes = await cards(page).evaluateAll((all) =>
    all.map((each) => each.getBoundingClientRect().toJSON()),
  );
  const meets = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(boxes.filter((box, index) => boxes.slice(index + 1).some((other) => meets(box, other)))).toEqual([]);
});

test('a click on a result shows its formula, its numbers and its clause, and a value leads to its origin', async ({
  page,
}) => {
  await openExample(page, 'javea-portal');
  await chip(page, 'column-check').click();
  await inspector(page).locator('[data-item="buckling-z"] .check-item').click();
  const step = inspector(page).locator('.working > li', { hasText: 'Buckling resistance' }).nth(1);
  await expect(step).toHaveAttribute('data-marked', 'true');
  await expect(inspector(page).locator('.working > li[data-marked="true"]').first()).toBeInViewport();
  await expect(step).toContainText('EAE 35.1');
  await expect(step.locator('.katex').first()).toBeVisible();

  await inspector(page).locator('[data-value="I_z"]').first().click();
  await expect(inspector(page).getByRole('textbox').first()).toHaveValue('Column section');
  await expect(card(page, 'frame').locator('.card')).toHaveAttribute('data-on-trail', 'true');
  await expect(card(page, 'snow').locator('.card')).toHaveAttribute('data-on-trail', 'false');
});

test('a code is swapped and compared, each as one undo step', async ({ page }) => {
  await openExample(page, 'javea-portal');
  const check = card(page, 'column-check');
  const [nodes, links] = [await cards(page).count(), await wires(page).count()];
  const underEae = await check.locator('.utilisation-figure').innerText();

  await check.locator('.code-menu').click();
  await page
    .getByRole('menuitemradio', { name: /EN 1993/ })
    .or(page.getByRole('menuitem', { name: /EN 1993/ }))
    .click();
  await expect(check.locator('.code-badge')).toHaveText('EC3');
  await expect(check.locator('.utilisation-figure')).not.toHaveText(underEae);
  await expect(wires(page)).toHaveCount(links);

  await check.locator('.code-menu').click();
  await page.getByRole('menuitem', { name: 'Compare' }).click();
  await calculated(page);
  await expect(cards(page)).toHaveCount(nodes + 4);
  await expect(inspector(page).getByRole('table').first()).toContainText('DB SE-A');

  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(cards(page)).toHaveCount(nodes);
  await page.getByRole('button', { name: /^Undo/ }).click();
  await expect(check.locator('.utilisation-figure')).toHaveText(underEae);
});

test('the lightest section is listed and applied', async ({ page }) => {
  await openExample(page, 'javea-portal');
  await typeInto(page, 'column-section.name', 'IPE 600');
  await inspect(page, 'column-check');
  await inspector(page).getByRole('button', { name: 'Lightest section' }).click();
  await inspector(page).locator('[data-recommended="true"]').getByRole('button', { name: /Apply/ }).click();
  await expect(page.locator('[name="column-section.name"]').first()).toHaveValue(/IPE (400|450|500)/);
});

test('bad input stays on its node, with the remedy, and the rest keeps running', async ({ page }) => {
  await openExample(page, 'javea-portal');
  await typeInto(page, 'building.span', '20 kN');
  await expect(card(page, 'building')).toContainText(/Span: .*length/);
  await expect(card(page, 'plate')).toContainText('Waits for: Building');
  await expect(card(page, 'plate').locator('.utilisation-figure')).toHaveCount(0);
  await expect(card(page, 'pressure')).toContainText('kN/m²');

  const links = await wires(page).count();
  await dragWire(page, 'pressure.qe', 'site.altitude');
  await expect(notices(page)).toBeVisible();
  await expect(wires(page)).toHaveCount(links);
});

test('nodes are copied between tabs, duplicated, framed, annotated and deleted', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openExample(page, 'footing-and-plate');
  await page.locator('.react-flow__pane').click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Control+c');

  const other = await context.newPage();
  await other.goto('/');
  await calculated(other);
  await opening(other, () => fileMenu(other, 'New graph'));
  await other.locator('.react-flow__pane').click({ position: { x: 5, y: 5 } });
  await other.keyboard.press('Control+v');
  await expect(wires(other)).toHaveCount(2);
  await other.keyboard.press('Control+d');
  await expect(cards(other)).toHaveCount(6);
  await other.keyboard.press('Delete');
  await expect(cards(other)).toHaveCount(3);

  await other.keyboard.press('Control+a');
  await other.keyboard.press('g');
  await other.keyboard.type('Base <b>');
  await other.keyboard.press('Enter');
  await expect(other.locator('.react-flow__node-frame')).toContainText('Base <b>');
  await other.keyboard.press('Control+k');
  await other.getByRole('dialog').getByRole('combobox').fill('add a note');
  await other.keyboard.press('Enter');
  await expect(other.locator('.react-flow__node-note')).toHaveCount(1);
});

test('an unknown node is shown and kept, and the page speaks Spanish', async ({ page }) => {
  await openGraph(page, {
    nodes: [
      { id: 'odd', type: 'future.node', inputs: { x: 1 } },
      { id: 'section', type: 'steel.section' },
    ],
  });
  await expect(card(page, 'odd')).toContainText('future.node');
  await page.locator('.language-switch').click();
  await expect(card(page, 'section')).toContainText('Perfil de acero');
  await page.getByRole('searchbox', { name: 'Buscar nodos' }).fill('cimentacion zapata');
  await expect(page.locator('.palette-item').first()).toContainText('Zapata');
});
