import { consoleConfig, expect, test } from './studio';

test.use({ defersEditor: true });

test('Every level, Wait, Restart and Clear', async ({ studio, page }) => {
  const steps = studio.region('Events').getByRole('listbox').getByRole('option');
  await studio.open(consoleConfig('%date{dd HH} %p %timestamp;'));
  await studio.button('Clear').click();
  await expect(studio.output('A1')).toContainText('No event has been fired');
  await studio.pick('Wait', '1 day');
  await studio.button('Every level').click();
  await studio.pick('Restart', 'Crash');
  await studio.fire('A', 'INFO', 'back');
  await expect(steps).toHaveCount(8);
  await expect(studio.output('A1')).toContainText('15 09 FATAL 86400000;15 09 INFO 0;');

  await steps.first().click();
  await page.keyboard.press('Delete');
  await expect(studio.output('A1')).toContainText('14 09 FATAL 0;');
  await studio.button('Bring back').click();
  await expect(steps).toHaveCount(8);
});

test('More gives an event its thread, exception, location and context', async ({ studio, page }) => {
  await studio.open(consoleConfig('%t|%M:%L|%P{user}|%ndc|%P{scope}|%m%n'));
  await studio.button('More').click();
  const details = {
    Thread: 'worker',
    Method: 'Pay',
    Line: '7',
    'Thread properties': 'user',
    NDC: 'a\nb',
    'Thread stacks': 'scope=x\nscope=y',
    'Exception message': 'boom',
  };
  for (const [label, value] of Object.entries(details))
    await page.getByRole('dialog').getByLabel(label, { exact: true }).fill(value);
  await studio.button('Done').click();
  await studio.button('Fire').click();
  await expect(studio.region('Events').getByRole('alert')).toHaveText(
    'Thread properties: Line 1 must read name=value.',
  );

  await studio.region('Events').getByRole('button', { name: /^More/ }).click();
  await page.getByLabel('Thread properties').fill('user=ada');
  await page.keyboard.press('Escape');
  await studio.fire('A', 'INFO', 'paid');
  await expect(studio.output('A1')).toContainText('worker|Pay:7|ada|a b|x y|paid System.Exception: boom');
});

test('an object message names its renderer', async ({ studio, page }) => {
  await studio.open(
    consoleConfig('%m%n', '<renderer renderingClass="Shop.Printer, Shop" renderedClass="Shop.Order, Shop" />'),
  );
  await studio.button('More').click();
  await page.getByLabel('Object type').fill('Shop.Order');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('Shop.Printer');
  await page.getByLabel('Object type').fill('');
  await page.getByLabel('Object value').fill('{"id": 17}');
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('default renderer');
  await studio.button('Done').click();
  await studio.button('Fire').click();
  await expect(studio.output('A1')).toContainText('{id=17}');
});

test('Runs as reaches the output, and refuses a bad setting', async ({ studio, page }) => {
  await studio.open(consoleConfig('${STAGE} %date{HH} %m%n'));
  await studio.button(/^Runs as/).click();
  const sheet = page.getByRole('dialog');
  await sheet.getByText('Linux', { exact: true }).click();
  await sheet.getByText('2.x').click();
  await sheet.getByLabel('Time zone').fill('Mars');
  await page.keyboard.press('Enter');
  await expect(sheet.getByRole('alert')).toContainText('Time zone must be');
  await sheet.getByLabel('Time zone').fill('Asia/Tokyo');
  await sheet.getByLabel('Environment variables').fill('STAGE=live');
  await page.mouse.click(20, 400);
  await expect(studio.button('Runs as log4net 2 · .NET · Linux')).toBeVisible();
  await expect(studio.output('A1')).toContainText('live 18 ');
});

test('each medium has its own look', async ({ studio }) => {
  await expect(studio.output('Console').getByText('Card declined')).toHaveCSS('color', 'rgb(255, 143, 135)');
  await expect(studio.output('Mail').getByRole('definition').filter({ hasText: 'Shop error' })).toBeAttached();

  await studio.open(`<log4net>
    <appender name="Db" type="log4net.Appender.AdoNetAppender">
      <bufferSize value="1" /><connectionType value="Npgsql.NpgsqlConnection, Npgsql" /><connectionString value="x" />
      <commandText value="INSERT INTO Log VALUES (@level)" />
      <parameter><parameterName value="@level" /><dbType value="String" /><size value="10" />
        <layout type="log4net.Layout.PatternLayout" value="%level" /></parameter>
    </appender>
    <appender name="Cloud" type="Acme.CloudAppender, Acme" />
    <root><appender-ref ref="Db" /><appender-ref ref="Cloud" /></root></log4net>`);
  await expect(studio.output('Db').getByRole('row')).toHaveText(['@level', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL']);
  await expect(studio.output('Cloud')).toContainText('Not simulated');
  await studio.output('Db').getByRole('cell', { name: 'WARN' }).click();
  await expect(studio.region('Events').getByRole('listbox').getByRole('option', { selected: true })).toContainText(
    'WARN',
  );
});

test('the internal log links to the line at fault', async ({ studio, page }) => {
  await studio.open(consoleConfig('%m', '<logger name="A"><appender-ref ref="Gone" /></logger>'));
  await page.getByRole('tab', { name: 'Internal log' }).click();
  const log = studio.region('Internal log');
  await log.getByRole('listitem').filter({ hasText: 'Gone' }).getByRole('button', { name: 'Go to line 7' }).click();
  await expect(studio.region('XML').getByRole('textbox')).toBeFocused();
  await expect(studio.logger('A')).toHaveAttribute('aria-selected', 'true');
  await studio.button('Set debug="true"').click();
  await expect(log.getByRole('img', { name: 'debug' }).first()).toBeVisible();
});

test('long lists draw only what is near the screen', async ({ studio }) => {
  const loggers = Array.from({ length: 150 }, (_, index) => `<logger name="L${index}" />`).join('');
  await studio.open(consoleConfig('%c %p%n', loggers));
  await expect(studio.region('Why')).toContainText('events listed');
  await studio.region('Events').getByRole('listbox').press('End');
  await expect(studio.region('Output').getByText('L149 FATAL')).toBeInViewport();
  expect(await studio.region('Events').getByRole('listbox').getByRole('option').count()).toBeLessThan(100);
  await expect(studio.region('Output').getByText('L60 INFO')).toHaveCount(0);
  await studio.region('Events').getByRole('listbox').press('Home');
  await expect(studio.region('Output').getByText('MyApp DEBUG')).toBeInViewport();
});

test('an event that stalls the engine stays listed, and can be removed', async ({ studio, page }) => {
  const filter = '<filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^(a+)+$" /></filter>';
  await studio.open(consoleConfig().replace('<layout', (layout) => filter + layout));
  await studio
    .region('Events')
    .getByRole('textbox', { name: 'Message' })
    .fill(`${'a'.repeat(60)}!`);
  await studio.button('Fire').click();
  await expect(page.getByText('The engine made no progress')).toBeVisible({ timeout: 40_000 });
  await studio.region('Events').getByRole('option', { name: 'Not played' }).last().click();
  await page.keyboard.press('Delete');
  await expect(studio.output('A1')).toContainText('FATAL');
});
