import { configOf, MILLION, scenarioOf } from '../bench/inputs';
import { expect, test } from './studio';

test('a million events show progress, can be stopped, and play to the end', async ({ studio, page }) => {
  await studio.open(MILLION.config);
  await studio.importScenario(MILLION.scenario);
  await expect(page.getByRole('progressbar', { name: 'Events played' })).toBeVisible();
  await studio.button('Stop').dispatchEvent('click');
  await expect(page.getByText('You stopped the run.')).toBeVisible();
  await studio.button('Play again').click();
  await expect(studio.region('Output')).toContainText('order 1000000 placed', { timeout: 60_000 });
  await expect(page.getByText('You stopped the run.')).toBeHidden();
});

test('long lists bring their rows as they are scrolled', async ({ studio, page }) => {
  await studio.open(configOf(750));
  await studio.importScenario(scenarioOf(750, 600));
  await expect(studio.output('Console').last()).toContainText('order 10 placed');
  const toEnd = (list: Element) => list.scrollTo({ top: list.scrollHeight });
  await expect(async () => {
    await page.locator('.output').evaluate(toEnd);
    await page.locator('.problems .scroll').evaluate(toEnd);
    await expect(studio.output('File29').last()).toContainText('Module29.Data - order 10 placed', { timeout: 1000 });
    await expect(page.locator('.problems')).toContainText('module29.log', { timeout: 1000 });
  }).toPass();
  await page.getByRole('tab', { name: 'Matrix' }).click();
  await expect(async () => {
    await page.locator('.matrix-scroll').evaluate(toEnd, undefined, { timeout: 5000 });
    await expect(page.locator('.matrix tbody tr')).toHaveCount(91, { timeout: 1000 });
  }).toPass({ timeout: 20_000 });
});

test('a very large config draws its first loggers and appenders, and whichever are looked for', async ({ studio }) => {
  await studio.open(configOf(2000));
  const [loggers, appenders] = [studio.region('Loggers'), studio.region('Appenders')];
  await expect(loggers).toContainText('150 of 243 loggers.');
  await studio.fire('Shop.Module79.Cache', 'WARN', 'far down');
  // The selected event's route is drawn too: Module79, its Cache and its file.
  await expect(loggers).toContainText('152 of 243 loggers.');
  await expect(appenders).toContainText('61 of 81 appenders.');
  await expect(studio.logger('Shop.Module79.Cache')).toBeAttached();

  await studio.button('Search the loggers').click();
  await loggers.getByRole('searchbox').fill('Module70');
  await studio.logger('Shop.Module70').getByText('Module70').click();
  await loggers.getByRole('searchbox').press('Escape');
  await expect(loggers).toContainText('153 of 243 loggers.');
  await expect(studio.appender('File70')).toBeAttached();

  await studio.button('Show more loggers').click();
  await expect(loggers.getByRole('row')).toHaveCount(243);
  await studio.logger('Shop').getByRole('button', { name: 'Collapse' }).click();
  await expect(loggers.getByRole('row')).toHaveCount(3);
  await studio.logger('Shop').getByRole('button', { name: 'Expand' }).click();
  await expect(loggers.getByRole('row')).toHaveCount(243);
});
