import AxeBuilder from '@axe-core/playwright';
import { consoleConfig, expect, test } from './studio';

test.use({ defersEditor: true });

test('the additivity lesson is finished, and the own workspace is left alone', async ({ studio, page }) => {
  const lesson = studio.region('Lesson');
  const own = await studio.exportText();
  await studio.button('Learn').click();
  await page.getByRole('link', { name: /Additivity/ }).click();
  await expect(lesson).toContainText('How often is it on the console?');
  await expect(lesson).toContainText('.GetLogger(typeof(Billing));');
  await expect(studio.region('Events')).toContainText('Order placed');
  await expect(studio.region('Output')).toBeHidden();

  await studio.button('Once').click();
  await expect(lesson).toContainText('Not quite. The answer: Twice');
  await expect(studio.output('Console').getByText('Order placed').filter({ visible: true })).toHaveCount(2, {
    timeout: 15_000,
  });
  await studio.button('Hint').click();
  await expect(lesson.getByRole('list', { name: 'Hints' }).getByRole('listitem')).toHaveCount(1);
  expect((await new AxeBuilder({ page }).include('.lesson').analyze()).violations).toEqual([]);

  // The task is checked on the lesson's events, and not on those in the list.
  await studio.fire('Shop', 'INFO', 'Order placed again');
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
  await expect(page.getByRole('alert').filter({ hasText: 'There is no lesson “nothing”' })).toBeVisible();
  await page.goto('./#lesson=reloading');
  await studio.button('Yes').click();
  await expect(studio.output('Console')).toContainText('Today’s query');
  await studio.button('Show the solution').click();
  await expect(studio.button('Back to your config')).toBeVisible();
  await expect(studio.output('Console')).not.toContainText('Today’s query');

  // Seeing the solution is not solving the task, even after a reload.
  await page.reload();
  await expect(studio.region('Lesson')).toContainText('The task counts once you have solved it yourself.');
  await studio.button('Try it yourself').click();
  await expect(studio.region('Lesson')).toContainText('Not yet');
  await studio.button('Learn').click();
  await expect(page.getByRole('dialog').getByRole('link', { name: /Reloading/ })).toContainText('Started');
});

test('a lesson offers no fix, and shows the unseen event that a wrong answer fails', async ({ studio, page }) => {
  const lesson = studio.region('Lesson');
  await page.goto('./#lesson=first-appender');
  await expect(lesson).toBeVisible();
  await studio.chooseView('Studio');
  await expect(studio.region('Output')).toContainText('Hidden until you have answered');
  await studio.button('Nothing').click();
  await expect(studio.region('Problems')).toContainText('A task shows only errors');
  await studio.goToLine(1);
  await page.keyboard.insertText('<logger name="Shop"><level value="WARM" /></logger>');
  await expect(studio.region('Problems').getByRole('listitem')).toHaveText([/unknown-level/]);
  await expect(studio.region('Problems').locator('.problem-row-actions button')).toHaveCount(0);

  await page.goto('./#lesson=levels');
  await studio.button('WARN and ERROR').click();
  await studio.logger('Shop').getByText('Shop', { exact: true }).click();
  await studio.setting('Level').selectOption('INFO');
  await expect(lesson).toContainText(
    'INFO “Cache refreshed” from Billing should be on the console once, but it is not.',
  );
  await studio.button('Fire this event').click();
  await expect(studio.region('Events').getByRole('option', { name: 'Cache refreshed' })).toBeVisible();
});

test('an exercise is made from the open config, and solved from its link', async ({ studio, page }) => {
  const task = '<img src=x class=planted> Keep `only` warnings.';
  await studio.open(consoleConfig());
  await studio.setting('Level').selectOption('WARN');
  await expect(studio.xmlLine('WARN')).toBeVisible();
  await studio.button('Learn').click();
  await studio.button('Make an exercise').click();
  const dialog = page.getByRole('dialog', { name: 'Make an exercise' });
  await dialog.getByLabel('Task').fill(task);
  await dialog.getByLabel('Hints').fill('Look at root.');
  await dialog.getByRole('checkbox', { name: 'A1 gets WARN and above from root' }).check();
  await dialog.getByLabel('starts from').selectOption('The config as it is now');
  await expect(dialog).toContainText('The start already meets every goal');
  await dialog.getByLabel('starts from').selectOption('The config as it was opened');
  await expect(dialog).toContainText('No secret was found');
  await expect(dialog).not.toContainText('Warning');
  expect((await new AxeBuilder({ page }).include('.modal').analyze()).violations).toEqual([]);
  const link = await dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  await studio.button('Close').click();

  await page.goto(link.slice(0, -20));
  await expect(page.getByText('The exercise could not be opened. It is cut short')).toBeVisible();
  await page.goto(link);
  await page.reload();
  const exercise = studio.region('Exercise');
  await expect(exercise).toContainText(task);
  await expect(exercise).toContainText('should not reach A1, but it gets there once');
  await expect(studio.button('Show the solution')).toBeHidden();
  await studio.button('Hint').click();
  await expect(exercise).toContainText('Look at root.');
  await studio.setting('Level').selectOption('WARN');
  await expect(exercise).toContainText('Done: every goal is met.');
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
