import { consoleConfig, expect, test } from './studio';

const ROLLING =
  '<appender name="Rolling" type="log4net.Appender.RollingFileAppender"><file value="example.log" />' +
  '<layout type="log4net.Layout.SimpleLayout" /></appender><logger name="MyApp"><appender-ref ref="Rolling" /></logger>';

test('the first visit shows a working example', async ({ studio }) => {
  for (const name of ['Loggers', 'Appenders', 'Inspector', 'XML', 'Events', 'Why', 'Output']) {
    await expect(studio.region(name)).toBeVisible();
  }
  await expect(studio.output('AppFile')).toContainText('INFO  Shop.Orders - Order 17 placed');
  await expect(studio.output('AppFile')).not.toContainText('ping');
  await expect(studio.region('Why')).toContainText('Mail dropped it');
  await expect(studio.region('Problems')).toContainText('No errors or warnings');
});

test('MyApp of the manual', async ({ studio, page }) => {
  await studio.open(consoleConfig('[%thread] %level %logger - %message%newline'));
  await studio.button('Clear').click();
  await studio.fire('MyApp', 'INFO', 'Entering application.');
  await studio.fire('Com.Foo.Bar', 'DEBUG', 'Did it again!');
  await studio.fire('MyApp', 'INFO', 'Exiting application.');
  await expect(studio.output('A1').locator('pre')).toHaveText(
    '[main] INFO MyApp - Entering application. [main] DEBUG Com.Foo.Bar - Did it again! [main] INFO MyApp - Exiting application.',
  );

  await studio.pick(/^Level of Com\.Foo:/, 'WARN');
  await expect(studio.xmlLine('name="Com.Foo"')).toBeVisible();
  await expect(studio.output('A1')).not.toContainText('Did it again!');
  await expect(studio.output('A1')).toContainText('Exiting application.');

  await studio.goToLine(1);
  await page.keyboard.insertText(ROLLING);
  await expect(studio.output('Rolling')).toContainText('example.log');
  await expect(studio.output('Rolling')).toContainText('INFO - Entering application.');

  const exported = await studio.exportText();
  expect(exported).toContain(ROLLING);
  expect(exported).toMatch(/<logger name="Com.Foo">\s*<level value="WARN" \/>/);
});
