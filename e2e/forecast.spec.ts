import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { expect, test } from './studio';

test.use({ defersEditor: true });

const rolling = (settings: string) => `<log4net>
<appender name="R" type="log4net.Appender.RollingFileAppender">
<file value="app.log" />${settings}
<layout type="log4net.Layout.PatternLayout" />
</appender>
<root><appender-ref ref="R" /></root>
</log4net>`;

async function enter(pane: Locator, label: string, text: string) {
  await pane.getByLabel(label, { exact: true }).fill(text);
  await pane.page().keyboard.press('Enter');
}

test('default rolling with a backup limit grows without bound, and Size rolling does not', async ({ studio, page }) => {
  await studio.open(rolling('<maximumFileSize value="1MB" /><maxSizeRollBackups value="2" />'));
  await page.getByRole('tab', { name: 'Forecast' }).click();
  const pane = studio.region('Forecast');
  const plot = pane.getByRole('slider', { name: 'Disk use of R' });
  await expect(pane).toContainText('Disk use grows without bound');
  // Each of 31 dates keeps two full backups and a last file.
  await expect(plot).toHaveAttribute('aria-valuetext', /^After 30 days: [6-9]\d(\.\d)? MB in 93 files$/);
  await plot.press('Home');
  for (let day = 0; day < 4; day++) await plot.press('PageUp');
  await expect(plot).toContainText(/After 10 days: .* in 33 files/);
  await plot.getByText('20', { exact: true }).first().hover();
  await expect(plot).toContainText(/After (19|20)/);
  expect((await new AxeBuilder({ page }).include('.forecast').analyze()).violations).toEqual([]);

  await pane.getByRole('button', { name: 'R', exact: true }).click();
  await studio.setting('Roll by').selectOption('Size');
  await expect(pane).toContainText('Disk use is bounded at 3 MB in 3 files');
  await studio.button('As a table').click();
  await expect(pane.getByRole('row').last()).toHaveText(/^30 days[23](\.\d+)? MB3$/);
});

test('the load and the mix can be edited, and long work can be cancelled', async ({ studio, page }) => {
  await page.getByRole('tab', { name: 'Forecast' }).click();
  const pane = studio.region('Forecast');
  const sql = pane.getByRole('group', { name: 'SqlFile' });
  // One event in five, of 80 characters and CRLF: 2 × 82 × 86,400 bytes.
  await expect(sql).toContainText('13.5 MB a day');
  await pane.getByText('5 kinds of event').click();
  await enter(pane, 'Weight 2', '4');
  await enter(pane, 'Events a second', '1,000');
  await expect(sql).toContainText('3.3 GB a day');
  await studio.button('Remove row 2').click();
  await expect(sql).toContainText('No event of this mix');
  await enter(pane, 'Period', 'soon');
  await expect(pane.getByRole('alert')).toContainText('such as 12 hours');
  await enter(pane, 'Period', '50y');
  await expect(pane.getByRole('alert')).toContainText('at most 20 years');

  await enter(pane, 'Period', '10y');
  await enter(pane, 'Restart every', '1h');
  await studio.open(rolling('<maximumFileSize value="1KB" /><maxSizeRollBackups value="50" />'));
  await expect(pane.getByRole('progressbar')).toBeVisible();
  await studio.fire('Till', 'INFO', 'The view goes on');
  await studio.button('Cancel').click();
  await expect(pane).toContainText('The forecast is cancelled.');
  await enter(pane, 'Period', '1h');
  await expect(pane).toContainText('After 60 minutes');
});

test('Files shows the disk, each roll with its cause, and lost lines apart from deleted backups', async ({
  studio,
  page,
}) => {
  const bySize = '<rollingStyle value="Size" /><maximumFileSize value="10" />';
  await studio.open(rolling(`${bySize}<maxSizeRollBackups value="2" />`));
  await page.getByRole('tab', { name: 'Files' }).click();
  const pane = studio.region('Files');
  await expect(pane.getByRole('option')).toHaveText([/^app.log25 B2026-03-14 09:26:53$/, /app.log.1/, /app.log.2/]);
  await expect(pane.getByRole('group', { name: 'Content' })).toContainText('at FATAL');
  await pane.getByRole('listbox').press('End');
  await expect(pane.getByRole('group', { name: 'Content' })).toContainText('at WARN');
  await expect(pane).toContainText('0 lines lost2 backups (2 lines) deleted by design');
  expect((await new AxeBuilder({ page }).include('[aria-label=Files]').analyze()).violations).toEqual([]);
  await pane.getByText('9 changes').click();
  await expect(pane.getByRole('listitem').first()).toContainText(
    'R renamed app.log to app.log.1, because the live file reached its size limit.',
  );

  await studio.region('Events').getByRole('option', { name: 'at INFO' }).click();
  await expect(pane.getByRole('listitem')).toHaveCount(1);

  await studio.open(rolling(bySize), 'no-backups.config');
  await pane.getByText('4 lines lost').click();
  await expect(pane.getByRole('listitem').first()).toContainText('R emptied app.log');
  await pane.getByText('1 line lost').first().click();
  await expect(pane.getByText('A test message at DEBUG')).toBeVisible();
});

test('every tab is in sight at any width', async ({ studio, page }) => {
  for (const width of [1440, 1100, 900, 390]) {
    await page.setViewportSize({ width, height: 900 });
    await expect(page.getByRole('tab', { name: 'XML' })).toHaveCount(width < 1100 ? 1 : 0);
    for (const tab of await page.getByRole('tab').all()) await expect(tab).toBeInViewport({ ratio: 0.99 });
    await expect(studio.button(/^Threshold ALL/)).toBeInViewport({ ratio: 0.99 });
  }
});
