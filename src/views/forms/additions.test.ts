import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MAJORS, RUNTIMES } from '../../catalog/releases';
import type { Intent } from '../../editing/intent';
import type { Answers, PurposeId } from '../../editing/purposes/purpose';
import { PURPOSES } from '../../editing/purposes/purposes';
import { appender, at, edit, read, refusal, section, set } from '../../editing/testing/edit';
import { styledConfigs } from '../../editing/testing/styled-configs';
import type { HostSettings } from '../../engine/scenario';
import { checkText } from '../../rules/check';
import { applyEdits } from '../../xml/range';
import { additions, plan } from '../queries/editing';

const IDS = Object.keys(PURPOSES) as PurposeId[];
const HOSTS = MAJORS.flatMap((log4net) =>
  RUNTIMES.flatMap((runtime) => (['windows', 'linux'] as const).map((os) => ({ log4net, runtime, os }))),
);
const EMPTY = '<log4net />\n';

const purpose = (id: PurposeId, answers?: Answers): Intent => ({ kind: 'addPurpose', purpose: id, answers });

function editOn(host: HostSettings, text: string, ...intents: Intent[]) {
  return intents.reduce((before, intent) => {
    const result = plan(before, intent, host);
    if (!result.ok) throw new Error(result.reason);
    return applyEdits(before, result.edits);
  }, text);
}

const faultsOf = (text: string, host?: HostSettings) =>
  checkText(text, host).flatMap(({ severity, message }) => (severity === 'hint' ? [] : message));

const filesIn = (text: string) => [...text.matchAll(/<file value="(.*?)"/g)].map((match) => match[1]);

describe('purposes', () => {
  it.each(HOSTS)('raise no warning alone or together on $log4net $runtime $os', (host) => {
    for (const id of IDS) {
      // Silencing a library needs something to be written in the first place.
      const intents = id === 'silence' ? [purpose('console'), purpose(id)] : [purpose(id)];
      expect(faultsOf(editOn(host, EMPTY, ...intents), host), id).toEqual([]);
    }
    const all = IDS.map((id) => purpose(id));
    expect(faultsOf(editOn(host, EMPTY, ...all, ...all.toReversed()), host)).toEqual([]);
  });

  it.each([HOSTS[0]!, HOSTS.at(-1)!])('raise no warning with any answer offered on $log4net $runtime $os', (host) => {
    const start = editOn(host, EMPTY, purpose('bounded-file'));
    for (const { id, questions } of additions(start, host).purposes)
      for (const { name, options = [], lacks } of questions)
        for (const option of options) {
          const intent = purpose(id, { [name]: option });
          if (lacks?.[option]) expect(plan(start, intent, host)).toEqual({ ok: false, reason: lacks[option] });
          else expect(faultsOf(editOn(host, start, intent), host), `${id} ${option}`).toEqual([]);
        }
  });

  it('are offered only where the release has their appenders, and without the settings that it lacks', () => {
    const early: HostSettings = { log4net: '2.0.8', runtime: 'net' };
    const offered = additions(EMPTY, early).purposes.map(({ id }) => id);
    expect(IDS.filter((id) => !offered.includes(id))).toEqual(['mail', 'database']);
    expect(plan(EMPTY, purpose('mail'), early)).toEqual({
      ok: false,
      reason: expect.stringContaining('from 2.0.10 on'),
    });
    expect(editOn({ log4net: '1.2.10' }, EMPTY, purpose('daily-file'))).not.toContain('preserveLogFileNameExtension');
    expect(editOn({ log4net: '2.0.0' }, EMPTY, purpose('daily-file'))).toContain('preserveLogFileNameExtension');
  });

  it('add to a file in any style, and change nothing that was there', () => {
    const law = fc.property(styledConfigs, fc.constantFrom(...IDS), (before, id) => {
      const result = plan(before, purpose(id), undefined);
      if (!result.ok) throw new Error(result.reason);
      expect(result.edits.filter(({ start, end }) => before.slice(start, end).trim() !== '')).toEqual([]);
      const added = result.edits.map(({ text }) => text).join('');
      expect(added).not.toContain(before.includes('"') ? "'" : '"');
      if (!before.includes('<file ') && !before.includes('<conversionPattern ')) expect(added).not.toMatch(/<file /);
    });
    fc.assert(law, { seed: 14, numRuns: 40 });
  });

  it('settle names and files that clash, however the file is spelt', () => {
    const text = section(
      `${appender('dailyfile', 'File', '<file value=".\\Logs\\App.log" />')}<root><appender-ref ref="DailyFile2" /></root>`,
    );
    const added = edit(text, purpose('daily-file', { file: 'logs/app.log' }));
    expect(read(added).appenders.map(({ name }) => name)).toEqual(['dailyfile', 'DailyFile3']);
    expect(filesIn(added).at(-1)).toBe('logs/app-2.log');
  });

  it('start in the folder of the other logs, and above the level of root', () => {
    const text = section(
      `${appender('A', 'File', '<file value="App_Data\\Logs\\app.log" />')}<root><level value="WARN" /></root>`,
    );
    const defaults = (id: PurposeId) =>
      additions(text, undefined)
        .purposes.find((offer) => offer.id === id)
        ?.questions.map((question) => question.default);
    expect(defaults('daily-file')).toEqual(['App_Data/Logs/app-2.log', 'Never']);
    expect(defaults('silence')).toEqual(['NHibernate', 'ERROR']);
  });

  it('keep the levels that the file has, and escape what is typed', () => {
    const text = edit(
      section('<logger name="A&amp;B"><level value="DEBUG" /></logger>'),
      purpose('audit', { logger: 'A&B', file: '<a>.log' }),
      purpose('console'),
    );
    const loggers = read(text).loggers.map(({ name, level, additive }) => [name, level?.name, additive]);
    expect(loggers).toContainEqual(['A&B', 'DEBUG', false]);
    expect(text.match(/<level /g)).toHaveLength(1);
    expect(text).toContain('&lt;a');
  });

  it.each([
    [purpose('silence', { logger: 'Microsoft.*' }), /no wildcards/],
    [purpose('audit', { logger: 'root' }), /every logger/],
    [purpose('daily-file', { file: 'logs/' }), /is a folder/],
    [purpose('daily-file', { file: '${HOME/a.log' }), /start of a variable/],
    [purpose('mail', { to: 'ops' }), /not an e-mail address/],
    [purpose('database', { provider: 'Oracle' }), /one of SQL Server/],
  ])('refuse a bad answer: %j', (intent, reason) => {
    expect(refusal(EMPTY, intent)).toMatch(reason);
  });
});

it('offers the common types first, and says why the host lacks one', () => {
  const lacks = (host: HostSettings) =>
    Object.fromEntries(additions(EMPTY, host).types.map(({ className, lack }) => [className, lack]));
  const modern = lacks({ log4net: '3', runtime: 'net', os: 'linux' });
  expect(Object.keys(modern).slice(0, 2)).toEqual(['RollingFileAppender', 'ConsoleAppender']);
  expect(modern).toMatchObject({
    SmtpAppender: undefined,
    EventLogAppender: 'Needs .NET Framework',
    RemotingAppender: 'Not in log4net 3',
    ColoredConsoleAppender: 'Works only on Windows',
  });
  expect(lacks({ log4net: '2', runtime: 'netfx', os: 'windows' })).toMatchObject({
    EventLogAppender: undefined,
    LocalSyslogAppender: 'Works only on Linux',
  });
});

describe('a change of rolling style', () => {
  const rollBy = (style: string | null) => set(at('AppFile'), 'rollingStyle', style);
  const bySize = edit(EMPTY, purpose('bounded-file'));

  it.each(['Date', 'Once'])('to %s and back leaves no idle setting and no warning', (style) => {
    const changed = edit(bySize, rollBy(style));
    expect(changed).not.toContain('maximumFileSize');
    expect(checkText(changed)).toEqual([]);
    expect(checkText(edit(changed, rollBy('Size')))).toEqual([]);
  });

  it('drops the date pattern with the date, and keeps every part of a day', () => {
    const daily = edit(bySize, rollBy('Date'), set(at('AppFile'), 'datePattern', '.yyyyMMdd'));
    expect(edit(daily, rollBy('Size'))).not.toContain('datePattern');
    for (const style of ['Composite', null])
      expect(edit(daily, rollBy(style))).toMatch(/yyyyMMdd[^]*Backups value="-1"/);
  });

  it('keeps the backups that a file which is not appended to still makes', () => {
    expect(edit(bySize, set(at('AppFile'), 'appendToFile', 'false'), rollBy('Date'))).toContain('maxSizeRollBackups');
  });

  it('removes nothing for a style that is not known yet', () => {
    const text = edit(bySize, rollBy('Date'), set(at('AppFile'), 'datePattern', '.yyyyMMdd'));
    expect(edit(text, rollBy('${STYLE}'))).toBe(text.replace('"Date"', '"${STYLE}"'));
  });
});
