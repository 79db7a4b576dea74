import { readFile } from 'node:fs/promises';
import { consoleConfig, expect, test, type Studio } from './studio';

test.use({ defersEditor: true });

const log = (message: string, more = {}) => ({ log: { logger: 'A', level: 'INFO', message }, ...more });
const rows = (studio: Studio) => studio.region('Events').getByRole('listbox').getByRole('option');
const field = (studio: Studio, label: string) => studio.page.getByRole('dialog').getByLabel(label, { exact: true });

async function apply(studio: Studio, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await field(studio, label).fill(value);
  await studio.button('Apply').click();
  await expect(studio.page.getByRole('dialog')).toHaveCount(0);
}

async function load(studio: Studio, scenario: object) {
  await studio.importScenario(scenario);
  await studio.button('Dismiss').click();
}

async function saved(studio: Studio) {
  const downloading = studio.page.waitForEvent('download');
  await studio.pick('Scenario', 'Download as JSON');
  return JSON.parse(await readFile(await (await downloading).path(), 'utf8'));
}

test('a crash loses a buffer', async ({ studio }) => {
  await studio.open(`<log4net><appender name="Mail" type="log4net.Appender.SmtpAppender">
    <to value="a@example.com" /><from value="b@example.com" /><smtpHost value="h" /><bufferSize value="5" />
    <evaluator type="log4net.Core.LevelEvaluator"><threshold value="ERROR" /></evaluator>
    <layout type="log4net.Layout.SimpleLayout" /></appender><root><appender-ref ref="Mail" /></root></log4net>`);
  await load(studio, { steps: [log('order {n}', { repeat: 2 })] });
  const mail = studio.output('Mail');
  await expect(mail).toContainText('released by 4 more events, an event of ERROR or above, or a clean shutdown');
  await studio.pick('Restart', 'Crash');
  await expect(mail).toContainText('A crash lost 2 events');
  await expect(mail.getByRole('button', { name: 'INFO A order 2' })).toBeVisible();

  await rows(studio).first().click();
  await expect(studio.region('Output')).toContainText('As it was after event 1 of step 1 of 2');
  await expect(mail).toContainText('The buffer holds 1 event');
  await expect(mail).not.toContainText('When the application stops');
  await expect(studio.region('Why')).toContainText('crash');
  await studio.button('Back to the end').click();
  await expect(mail).toContainText('A crash lost 2 events');

  await rows(studio).last().dblclick();
  await field(studio, 'Kind').selectOption('clean');
  await apply(studio, { 'Time down': '5 min' });
  await expect(rows(studio).last()).toContainText('Clean restart, 5 minutes down');
  await expect(mail).toContainText('INFO - order 2');
});

test('an edit breaks an expectation', async ({ studio, page }) => {
  for (const [appender, outcome] of Object.entries({ AppFile: 'once', SqlFile: 'never', Console: 'prints' })) {
    await studio.button('Pin an outcome').click();
    await field(studio, 'Appender').selectOption(appender);
    await field(studio, 'Outcome').selectOption(outcome);
    await studio.button('Pin it').click();
  }
  await expect(studio.button('Pins: 3 passing')).toBeVisible();
  await rows(studio).first().click();
  await studio.setting('Threshold').selectOption('ERROR');
  await expect(studio.button('Pins: 1 of 3 failing')).toBeVisible();
  await expect(rows(studio).nth(2).getByRole('img', { name: 'Pin fails' })).toBeVisible();
  await expect(studio.region('Why')).toContainText('INFO is below its threshold');

  await studio.button('Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await studio.button('Pins: 1 of 3 failing').click();
  const failed = page.getByRole('dialog').getByRole('listitem').filter({ hasText: 'AppFile once, but it never does' });
  await failed.getByRole('button', { name: 'Why' }).click();
  await expect(rows(studio).nth(2)).toHaveAttribute('aria-selected', 'true');
  await studio.button(/^Pins/).click();
  await failed.getByRole('button', { name: 'Remove' }).click();
  await page.reload();
  await expect(studio.button('Pins: 2 passing')).toBeVisible();
});

test('steps are edited and reordered, and keep all that they came with', async ({ studio, page }) => {
  const rich = { log: { ...log('one').log, properties: { k: 'a\nb' } }, expect: [{ appender: 'A1', times: 1 }] };
  await studio.open(consoleConfig('%m;'));
  await load(studio, { host: { os: 'linux' }, steps: [rich, log('two'), { wait: 1000 }] });
  await rows(studio).first().click();
  await page.keyboard.press('Enter');
  await field(studio, 'Every').fill('soon');
  await studio.button('Apply').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Every: Write a number');
  await apply(studio, { Message: 'n{n}', Repeat: '2', Every: '1.5 s' });
  await expect(studio.output('A1')).toContainText('n1;n2;two;');
  await studio.region('Events').getByRole('listbox').press('Alt+ArrowDown');
  await expect(studio.output('A1')).toContainText('two;n1;n2;');
  await rows(studio).first().dragTo(rows(studio).last());
  await expect(rows(studio).last()).toContainText('two');
  await studio.pick('Step 3', 'Duplicate');
  await studio.pick('Scenario', 'Add a reload…');
  await apply(studio, { 'The config file changes to': '<log4net />' });
  await studio.pick('Scenario', 'Files already on disk…');
  await studio.button('Add a file').click();
  await apply(studio, { Path: '/app/a.log', Content: 'old' });
  const edited = { ...rich, log: { ...rich.log, message: 'n{n}' }, repeat: 2, every: 1500 };
  expect(await saved(studio)).toEqual({
    version: 1,
    host: { os: 'linux', files: { '/app/a.log': { text: 'old' } } },
    steps: [edited, { wait: 1000 }, log('two'), log('two'), { reload: '<log4net />' }],
  });
});

test('a dropped .json is a scenario, and a bad one changes nothing', async ({ studio, page }) => {
  const drop = (text: string) =>
    page.evaluate((content) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], 's.json'));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    }, text);
  await drop('{\n "steps": [] "host": {} }');
  await expect(page.getByRole('alert')).toContainText('s.json:2:14: The scenario is not valid JSON: a comma');
  await expect(rows(studio)).toHaveCount(5);
  await drop('{ "steps": [{ "wait": 1000 },] } // mine');
  await expect(rows(studio)).toHaveText(['Wait 1 second']);
  await studio.button('Bring back').click();
  await expect(rows(studio)).toHaveCount(5);
});

test('Open takes a .json as the scenario, and leaves the config', async ({ studio }) => {
  const buffer = Buffer.from('{ "steps": [{ "wait": 1000 }] }');
  await studio.chooseFile(() => studio.button('Open').click(), {
    name: 's.JSON',
    mimeType: 'application/json',
    buffer,
  });
  await expect(rows(studio)).toHaveText(['Wait 1 second']);
  await expect(studio.button('File: log4net.config')).toBeVisible();
});

test('a watched edit shows what Merge keeps', async ({ studio, page }) => {
  await studio.open(consoleConfig('%m;', '<logger name="A"><level value="ERROR" /></logger>\n'));
  await studio.button('Clear').click();
  await studio.button('Watch edits').click();
  await studio.goToLine(7);
  await page.keyboard.press('Shift+Home');
  await page.keyboard.press('Delete');
  await expect(page.getByRole('status', { name: 'What the reload did' })).toContainText('A keeps its level, ERROR.');
  await studio.fire('A', 'INFO', 'hello');
  await expect(rows(studio)).toContainText(['read again', 'below ERROR']);
  await studio.button('Watch edits').click();
  await expect(rows(studio)).toHaveCount(1);
  await expect(studio.output('A1')).toContainText('hello;');

  await studio.button('Watch edits').click();
  await studio.button('Undo').click();
  await expect(rows(studio)).toHaveCount(2);
  await page.reload();
  await expect(rows(studio)).toContainText(['below ERROR']);
  await expect(rows(studio)).toHaveCount(1);
});
