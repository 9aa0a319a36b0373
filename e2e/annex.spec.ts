import { strFromU8, unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import { calculated, downloaded, expect, openExample, saved, test } from './workbench';

test('the annex is previewed, written in three formats, and its choices are kept', async ({ page }) => {
  await openExample(page, 'footing-and-plate');
  await page.getByRole('button', { name: 'Annex' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Reference').fill('N-204');
  await dialog.getByLabel('Depth').selectOption('summary');
  await expect(dialog.frameLocator('iframe').getByText('N-204')).toBeVisible();
  await expect(dialog.locator('iframe')).toHaveAttribute('data-current', 'true');

  const bytesOf = async (name: string) =>
    (await downloaded(page, () => dialog.getByRole('button', { name, exact: true }).click())).bytes;
  expect((await bytesOf('HTML')).toString()).toContain('N-204');
  expect(strFromU8(unzipSync(await bytesOf('Word'))['word/document.xml'])).toContain('N-204');
  expect((await extractText(Uint8Array.from(await bytesOf('PDF')))).text[0]).toContain('N-204');

  await saved(page);
  await page.reload();
  await calculated(page);
  await page.getByRole('button', { name: 'Annex' }).click();
  await expect(dialog.getByLabel('Reference')).toHaveValue('N-204');
  await expect(dialog.getByLabel('Depth')).toHaveValue('summary');
});
