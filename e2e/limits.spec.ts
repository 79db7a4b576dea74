import { gzipSync } from 'node:zlib';
import { consoleConfig, expect, test, type Studio } from './studio';

const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join('\n');
const forwarder = (name: string, ...targets: string[]) =>
  `<appender name="${name}" type="log4net.Appender.ForwardingAppender">
${targets.map((target) => `<appender-ref ref="${target}" />`).join('')}</appender>`;
const section = (body: string) => `<log4net>\n${body}\n<root><appender-ref ref="A0" /></root></log4net>`;

const ROLLING = `<appender name="A0" type="log4net.Appender.RollingFileAppender">
<file value="/a.log" /><rollingStyle value="Size" /><maximumFileSize value="1" /><maxSizeRollBackups value="-1" />
<layout type="log4net.Layout.SimpleLayout" /></appender>`;

/** Each layer hands an event to both appenders of the next, which doubles it. */
const DOUBLING = times(40, (at) => forwarder(`A${at}`, `A${at - (at % 2) + 2}`, `A${at - (at % 2) + 3}`));

const ATTRIBUTES = times(100, (at) => `a${at}=""`).replaceAll('\n', ' ');

const CONFIGS: [refusal: RegExp, config: string][] = [
  [/200 deep/, section('<a>'.repeat(201) + '</a>'.repeat(201))],
  [/100,?000 elements/, section(times(101, () => '<a/>'.repeat(1000)))],
  [/300,?000 attributes/, section(times(3001, () => `<a ${ATTRIBUTES} />`))],
  [/limit is 5,?000/, section(times(5001, (at) => forwarder(`A${at}`)))],
  [/100 deep/, section(times(102, (at) => forwarder(`A${at}`, `A${at + 1}`)))],
  [/100,?000 times/, section(DOUBLING)],
  [/limit is 100,?000/, consoleConfig('%100001m')],
  [/circle/, section(forwarder('A0', 'A1') + forwarder('A1', 'A0'))],
];

const says = ({ page }: Studio, refusal: RegExp) => expect(page.getByText(refusal).first()).toBeVisible();

test('a config past a limit, or with a cycle, says so and stays as it is', async ({ studio }) => {
  test.slow();
  for (const [index, [refusal, config]] of CONFIGS.entries()) {
    await test.step(refusal.source, async () => {
      await studio.open(config, `${index}.config`);
      await says(studio, refusal);
      expect((await studio.exportText()) === config).toBe(true);
    });
  }
  await studio.open(consoleConfig());
  await expect(studio.output('A1')).toContainText('FATAL');
});

test('a config past a limit can still be mended after a reload', async ({ studio, page }) => {
  await studio.open(consoleConfig('%100001m'));
  await says(studio, /limit is 100,?000/);
  await page.reload();
  await says(studio, /limit is 100,?000/);
  await studio.goToLine(4);
  for (const key of ['ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Backspace'])
    await page.keyboard.press(key);
  await expect(page.getByText(/limit is 100,?000/)).toHaveCount(0);
  await studio.fire('Shop', 'INFO', 'mended');
  await expect(studio.output('A1')).toContainText('mended');
});

test('a scenario past a limit says so, and the config stays as it is', async ({ studio }) => {
  const log = { logger: 'Shop', level: 'INFO', message: '{n}' };
  const backups = { os: 'linux', files: { '/a.log': { text: 'old' }, '/a.log.100001': { text: 'older' } } };
  const cases: [RegExp, string, object][] = [
    [/limit is 2,?000,?000/, consoleConfig(), { steps: [2_000_000, 1].map((repeat) => ({ log, repeat })) }],
    [/100 years|3153600000000/, consoleConfig(), { steps: [{ wait: 101 * 365 * 86_400_000 }] }],
    [/250,?000,?000 characters/, consoleConfig('%100000m'), { steps: [{ log, repeat: 3000 }] }],
    [/in one roll; the limit is 100,?000/, section(ROLLING), { host: backups, steps: [{ log, repeat: 2 }] }],
  ];
  for (const [index, [refusal, config, scenario]] of cases.entries()) {
    await test.step(refusal.source, async () => {
      await studio.open(config, `${index}.config`);
      await studio.importScenario(scenario);
      await says(studio, refusal);
      expect(await studio.exportText()).toBe(config);
    });
  }
});

test('a file or a link that is too large leaves the open config alone', async ({ studio, page }) => {
  const own = await studio.exportText();
  const buffer = Buffer.alloc(11 * 2 ** 20, ' ');
  await page.locator('.top-bar input[type=file]').setInputFiles({ name: 'big.config', mimeType: 'text/xml', buffer });
  await says(studio, /big.config could not be opened.*10 MB/);
  await page.goto(`./#gzip:${gzipSync(buffer).toString('base64url')}`);
  await says(studio, /unpacks to more than 4 MB/);
  expect(await studio.exportText()).toBe(own);
});

test('a runaway regex is stopped, and the page says where it is', async ({ studio }) => {
  const filter = '<filter type="log4net.Filter.StringMatchFilter"><regexToMatch value="^(a+)+$" /></filter>';
  const config = consoleConfig().replace('<layout', () => `${filter}<layout`);
  await studio.open(config);
  await studio.importScenario({ steps: [{ log: { logger: 'Shop', level: 'INFO', message: `${'a'.repeat(60)}!` } }] });
  await expect(studio.page.getByText('see regexToMatch on line 3').first()).toBeVisible({ timeout: 40_000 });
  expect(await studio.exportText()).toBe(config);
});
