import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

test.use({ defersEditor: true });

test('a round of each kind is finished, progress is kept, and the own workspace comes back', async ({
  studio,
  page,
}) => {
  const practice = studio.region('Practice');
  const expectAccessible = async () =>
    expect((await new AxeBuilder({ page }).include('.practice').analyze()).violations).toEqual([]);
  const own = await studio.exportText();

  await page.goto('./#practice=v1-route-9-7');
  await expect(page.getByRole('alert').filter({ hasText: 'There is no practice round' })).toBeVisible();

  // Bank.Loans.Rates logs an error. Bank.Loans and root have Console, and Bank has Daily and Archive.
  await page.goto('./#practice=v1-route-2-7');
  await expect(studio.button('Check')).toBeDisabled();
  for (const name of ['Console', 'Daily', 'Archive']) await studio.appender(name).click();
  await expectAccessible();
  await studio.button('Check').click();
  await expect(practice).toContainText('An appender can write an event twice');
  await expect(studio.button('Pause')).toBeVisible();

  // The link repeats the round. The arrow keys move among the cards without picking one.
  await page.reload();
  await studio.appender('Console').click();
  await page.keyboard.press('Enter');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowDown');
  await expect(practice.getByRole('status')).toHaveText('Your answer: Console twice');
  for (const name of ['Daily', 'Archive']) await practice.getByRole('radiogroup', { name }).getByText('×1').click();
  await studio.button('Check').click();
  await expect(practice).toContainText('Right. It is written by');

  // Root has WARN, Bank has INFO, and Bank.Loans has no level.
  await page.goto('./#practice=v1-level-2-7');
  await expect(practice).toContainText('"Bank.Loans"');
  expect(await studio.logger('Bank.Loans').ariaSnapshot()).not.toContain('INFO');
  await practice.getByRole('button', { name: 'INFO' }).click();
  await expect(practice).toContainText('Right. It inherits INFO from Bank.');
  await expect(studio.logger('Bank.Loans')).toContainText('INFO');

  // An edit that is taken back costs nothing.
  await page.goto('./#practice=v1-matrix-2-7');
  await studio.pick(/^Level of Clinic.Jobs/, 'DEBUG');
  await studio.pick(/^Level of Clinic.Jobs: DEBUG/, 'INFO');
  await expect(practice).toContainText('1 edit from the start');
  await expectAccessible();
  await studio.button('Appenders of Clinic.Jobs').click();
  await page.getByRole('menu').getByText('Audit').click();
  await expect(practice).toContainText('Reached in 2 edits. There is no shorter way.');
  await studio.button('Next round').click();
  await expect(page).toHaveURL(/#practice=v1-matrix-2-(?!7$)\d+$/);

  await studio.button('Leave the practice').click();
  expect(page.url()).not.toContain('#');
  expect(await studio.exportText()).toBe(own);
  await studio.button('Learn').click();
  // The route was first answered wrongly, and a repeated round does not count again.
  await expect(page.getByRole('button', { name: /^Who writes this event/ })).toContainText('0 of 1 right');
  await expect(page.getByRole('button', { name: /^Reach the target/ })).toContainText('1 of 1 right');
});
