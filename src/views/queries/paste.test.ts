import { expect, test } from 'vitest';
import { appender, faultsOf, read, refusal } from '../../editing/testing/edit';
import { applyEdits } from '../../xml/range';
import { add, asNew, repairInPlace, understand } from './paste';

const LAYOUT = `<layout type="log4net.Layout.PatternLayout">
    <conversionPattern value="%p &lt;“%m”&gt; %n" />
  </layout>`;
const APPENDER = `<appender name="A" type="log4net.Appender.ConsoleAppender">\n  ${LAYOUT}\n</appender>`;
const FILTER = '<filter type="log4net.Filter.LevelMatchFilter"><levelToMatch value="WARN"/></filter>';
const DECLARATION = `<configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net"/></configSections>`;
const CONFIG = `<log4net>
\t<appender name='A' type='log4net.Appender.ConsoleAppender'>
\t\t<filter type='log4net.Filter.DenyAllFilter'/>
\t\t<layout type='log4net.Layout.PatternLayout'>
\t\t\t<param name='ConversionPattern' value='%m'/>
\t\t</layout>
\t</appender>
\t<root>
\t\t<level value='INFO'/>
\t\t<appender-ref ref='A'/>
\t</root>
</log4net>`.replaceAll('\n', '\r\n');

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const curly = (text: string) => text.replace(/"([^"]*)"/g, '“$1”');

function done(plan: ReturnType<typeof add>) {
  if (!plan.ok) throw new Error(plan.reason);
  return plan;
}
const added = (pasted: string, config = CONFIG) => done(add(config, pasted, { appender: 'A' }, undefined));

test.each([
  ['typographic quotes', curly(APPENDER)],
  ['typographic quotes', APPENDER.replace('"A"', '"A″')],
  ['non-breaking', APPENDER.replaceAll(' ', '\u00a0')],
  ['zero-width', APPENDER.replaceAll('.', '.\u200b')],
  ['HTML escaping', `<pre><code>${escaped(APPENDER)}</code></pre>`],
  ['2 times', escaped(escaped(curly(APPENDER)))],
  ['code fences', `Try:\n\`\`\`xml\n${APPENDER}\n\`\`\`\nand\n\`\`\`csharp\nnew List<int>();\n\`\`\``],
  ['Put this in', `Put this in your <log4net> section:\n${APPENDER}\nThat's all.`],
  ['left-out parts', APPENDER.replace('\n', '\n  ... more settings ...\n')],
  ['missing </appender>', APPENDER.replace('</appender>', '')],
  ['Hope it helps', APPENDER.replace('</appender>', 'Hope it helps!')],
])('a paste is repaired, and says so: %s', (words, pasted) => {
  const { text, kind, repairs } = understand(pasted);
  expect([kind, text.trim()]).toEqual(['snippet', APPENDER]);
  expect(repairs.join(' ')).toContain(words);
});

test('what is content stays', () => {
  const text = '<log4net><!--\n```\n“a”\n--><a value="“x”\u00a0... &amp;lt;root" /><b>...</b></log4net>';
  expect(understand(text)).toMatchObject({ text, kind: 'config', repairs: [] });
});

test.each([
  '<nlog />',
  '<root><data name="a" /></root>',
  '<configuration />',
  '<appender name="A type="x" />',
  'a < b',
])('%s is no snippet', (text) => expect(understand(text).kind).toBe('other'));

test("an appender is added in the config's style, under a free name that its references follow", () => {
  const { text, notes } = added(`<!-- new -->\n${APPENDER}<root><level value="WARN"/><appender-ref ref="A"/></root>`);
  const appender = `\t<!-- new -->
\t<appender name='A2' type='log4net.Appender.ConsoleAppender'>
\t\t<layout type='log4net.Layout.PatternLayout'>
\t\t\t<param name='ConversionPattern' value='%p &lt;“%m”&gt; %n'/>
\t\t</layout>
\t</appender>
\t<root>`.replaceAll('\n', '\r\n');
  expect(text).toBe(
    CONFIG.replace('\t<root>', appender)
      .replace('INFO', 'WARN')
      .replace("ref='A'/>", "$&\r\n\t\t<appender-ref ref='A2'/>"),
  );
  expect(notes).toContain('The level of root changes from INFO to WARN.');
});

test('a lone appender is attached, and is not added twice', () => {
  const pasted = APPENDER.replace('"A"', '"B"');
  const { text } = added(pasted);
  expect(read(text).loggers[0]?.refs.map(({ name }) => name)).toEqual(['A', 'B']);
  expect(added(pasted, text).text).toBe(text);
});

test('a filter goes above DenyAll, and a layout replaces the old one', () => {
  const { text } = added(FILTER + LAYOUT);
  expect(text.match(/\w+Filter|value='%[^']*/g)).toEqual([
    'LevelMatchFilter',
    'DenyAllFilter',
    "value='%p &lt;“%m”&gt; %n",
  ]);
});

test('what is not copied, and what is still wrong, is named', () => {
  const { notes, faults } = added(
    '<appSettings /><log4net debug="true"><logger name="X"><appender-ref ref="Z"/></logger></log4net>',
  );
  expect(notes.join()).toContain('Not copied: <appSettings> and debug="true"');
  expect(faults.join()).toContain('Z');
  expect(added('<log4net>your appenders<root /></log4net>').notes.join()).toContain('your appenders');
});

test.each([
  APPENDER,
  APPENDER + APPENDER,
  LAYOUT,
  FILTER,
  '<conversionPattern value="%m" />',
  '<logger name="X"><level value="WARN" /></logger>',
  '<root><appender-ref ref="Missing" /></root>',
  DECLARATION,
  `${DECLARATION}<log4net>${APPENDER}</log4net>`,
])('a new config works at once: %s', (pasted) => {
  const { text } = done(asNew(pasted, undefined));
  expect(faultsOf(text)).toEqual([]);
  expect(new Set(read(text).appenders.map(({ state }) => state))).toEqual(new Set(['built']));
});

test.each([
  ['<root>|</root>', '```xml\n<level value=“WARN” />\n```', '<root><level value="WARN" /></root>'],
  ['<root><level |/></root>', 'value=“WARN”', '<root><level value="WARN"/></root>'],
  ['<a value="x > |" />', '“%m”\u00a0&lt;root&gt;', undefined],
  ['<a><!-- | --></a>', '<b c=“d” />', undefined],
  ['<a>|</a>', '“%m”\u00a0', undefined],
  ['<a>|</a>', '<b c="“d”"> ...', undefined],
])('a paste into %s of %s', (config, pasted, expected) => {
  const start = config.indexOf('|');
  const text = config.replace('|', pasted);
  const repaired = repairInPlace(text, { start, end: start + pasted.length });
  expect(repaired && applyEdits(text, [repaired.edit])).toBe(expected);
});

test.each([
  [appender('A', 'Console'), /lone <appender>.*Wrap it/],
  ['<Project />', /root element is <Project>/],
  ['<configuration><appender class="ch.qos.logback.X" /></configuration>', /another library/],
])('an edit puts no section into %s', (text, reason) => {
  expect(refusal(text, { kind: 'addLogger', name: 'X' })).toMatch(reason);
  expect(add(text, APPENDER, undefined, undefined)).toEqual({ ok: false, reason: expect.stringMatching(reason) });
});
