import {
  addByWire,
  calculated,
  card,
  cards,
  chip,
  downloaded,
  dragWire,
  expect,
  fileMenu,
  inspect,
  inspector,
  opening,
  pickFile,
  saved,
  test,
  typeInto,
  wires,
} from './workbench';
import { runGraph } from './command';

test('an engineer builds the chain on an empty canvas, edits, undoes, reloads, downloads and opens it again', async ({
  page,
}) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto('/');
  await calculated(page);
  await opening(page, () => fileMenu(page, 'New graph'));
  await expect(page.getByRole('heading', { name: 'Start a calculation' })).toBeVisible();

  const drop = async (type: string, x: number, y: number) => {
    await page
      .locator(`.palette-item[data-type="${type}"]`)
      .dragTo(page.locator('.react-flow__pane'), { targetPosition: { x, y } });
    await calculated(page);
    return (await cards(page).last().getAttribute('data-id')) ?? '';
  };
  const site = await drop('site.location', 110, 40);
  const building = await drop('site.building', 110, 300);
  const section = await drop('steel.section', 110, 660);
  await typeInto(page, `${site}.municipality`, 'Jávea');
  await typeInto(page, `${section}.name`, 'ipe400');

  const pressure = await addByWire(page, `${site}.site`, 'Wind qe');
  const wind = await addByWire(page, `${pressure}.wind`, 'Wind on');
  await expect(card(page, wind)).toContainText('Needs a wire: Building');
  await dragWire(page, `${building}.building`, `${wind}.building`);
  const roof = await addByWire(page, `${building}.building`, 'Roof loads');
  const combinations = await addByWire(page, `${roof}.loads`, 'combination.cte');
  await dragWire(page, `${wind}.loads`, `${combinations}.loads`);
  const frame = await addByWire(page, `${building}.building`, 'Portal');
  await dragWire(page, `${section}.section`, `${frame}.column`);
  await dragWire(page, `${section}.section`, `${frame}.rafter`);
  const solver = await addByWire(page, `${frame}.frame`, 'Solver');
  await dragWire(page, `${combinations}.combinations`, `${solver}.combinations`);
  const member = await addByWire(page, `${solver}.results`, 'Member');
  const check = await addByWire(page, `${member}.member`, 'steel.check.eae');
  const reaction = await addByWire(page, `${solver}.results`, 'Reaction');
  const footing = await addByWire(page, `${reaction}.reactions`, 'footing.pad.ehe');
  const plate = await addByWire(page, `${footing}.footing`, 'baseplate.eae');
  await expect(wires(page)).toHaveCount(16);
  await expect(chip(page, plate)).toBeVisible();

  const figure = card(page, check).locator('.utilisation-figure');
  const atTwenty = await figure.innerText();
  await typeInto(page, `${building}.span`, '24');
  await expect(figure).not.toHaveText(atTwenty);
  const atTwentyFour = await figure.innerText();
  await page.keyboard.press('Control+z');
  await expect(figure).toHaveText(atTwenty);
  await page.keyboard.press('Control+Shift+z');
  await expect(figure).toHaveText(atTwentyFour);

  await saved(page);
  await page.reload();
  await calculated(page);
  await expect(figure).toHaveText(atTwentyFour);

  const file = await downloaded(page, () => fileMenu(page, 'Download'));
  expect(runGraph(file.bytes)[check].outputs.check.utilisation.toFixed(2)).toBe(atTwentyFour);
  await opening(page, () => fileMenu(page, 'New graph'));
  await opening(page, () => pickFile(page, file.name, String(file.bytes)));
  await expect(figure).toHaveText(atTwentyFour);

  await inspect(page, footing);
  await inspector(page).getByRole('button', { name: /Size/ }).first().click();
  await inspector(page).getByRole('button', { name: /Apply/ }).first().click();
  await expect(card(page, footing).locator('.card')).toHaveAttribute('data-tone', 'pass');
});
