import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './studio';

test('the additivity lesson is finished, and the own workspace is left alone', async ({ studio, page }) => {
  const lesson = studio.region('Lesson');
  const own = await studio.exportText();
  await studio.button('Learn').click();
  await page.getByRole('link', { name: /Additivity/ }).click();
  await expect(lesson).toContainText('How often is it on the console?');
  await expect(studio.region('Output')).not.toContainText('Order placed');

  await studio.button('Once').click();
  await expect(lesson).toContainText('Not quite. The answer: Twice');
  await expect(studio.output('Console').getByText('Order placed')).toHaveCount(2);
  await studio.button('Hint').click();
  await expect(lesson.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
  expect((await new AxeBuilder({ page }).include('.lesson').analyze()).violations).toEqual([]);

  // The task is checked on the lesson's events, and not on those in the list.
  await studio.button('Clear').click();
  await expect(lesson).toContainText('Not yet: “Order placed” is on the console 2 times.');
  await studio.logger('Shop').getByText('Shop', { exact: true }).click();
  await studio.region('Inspector').getByRole('checkbox', { name: 'Additive' }).uncheck();
  await expect(lesson).toContainText('Done: every goal is met.');

  await page.reload();
  await expect(lesson).toContainText('Done: every goal is met.');
  await studio.button('Reset').click();
  await studio.button('Twice').click();
  await expect(lesson).toContainText('Not yet');

  await studio.button('Leave the lesson').click();
  await expect(lesson).toBeHidden();
  expect(page.url()).not.toContain('#');
  expect(await studio.exportText()).toBe(own);
  await studio.button('Learn').click();
  await expect(page.getByRole('link', { name: /Additivity/ })).toContainText('Done');
});

test('a link opens its lesson, and a reload in it follows the file on screen', async ({ studio, page }) => {
  await page.goto('./#lesson=nothing');
  await expect(page.getByRole('alert')).toContainText('There is no lesson “nothing”');
  await page.goto('./#lesson=reloading');
  await studio.button('Yes').click();
  await expect(studio.output('Console')).toContainText('Today’s query');
  await studio.button('Show the solution').click();
  await expect(studio.button('Back to your config')).toBeVisible();
  await expect(studio.output('Console')).not.toContainText('Today’s query');
});

test('an example is found by a type, opens with its events, and ends a lesson', async ({ studio, page }) => {
  await page.goto('./#lesson=levels');
  await expect(studio.region('Lesson')).toBeVisible();
  await studio.button('Examples').click();
  await page.getByRole('searchbox').fill('spi.levelevaluator');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await studio.button(/^The manual’s faulty evaluator/).click();
  await expect(studio.region('Lesson')).toBeHidden();
  await expect(studio.region('Events')).toContainText('Stock is low');
  await expect(studio.region('XML')).toContainText('log4net.Core.LevelEvaluator');
});
