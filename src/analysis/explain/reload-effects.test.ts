import { expect, it } from 'vitest';
import { loadOrThrow } from '../../engine/load';
import { appender, refs } from '../../engine/testing/play';
import { plainText } from '../../text/phrase';
import { reloadEffects } from './reload-effects';

const ROOT = `${appender('Out', 'Console')}<root>${refs('Out')}</root>`;
const FIRST = `<log4net threshold="INFO">${ROOT}${appender('Own', 'Console')}
  <logger name="A" additivity="false"><level value="ERROR" />${refs('Own', 'Out')}</logger></log4net>`;

function said(text, earlier = []) {
  const { headline, lines } = reloadEffects(loadOrThrow(FIRST), earlier, text);
  return [headline, ...lines.map(plainText)];
}

it('names what Merge keeps', () => {
  expect(said(`<log4net>${ROOT}</log4net>`).slice(1)).toEqual([
    'The logger A is gone from the file, but still in force.',
    'The repository keeps its threshold, INFO.',
    'A keeps its level, ERROR.',
    'A stays not additive.',
    'A keeps the appender Own, with its old settings.',
    'A keeps the appender Out, but the reload closed it, so it writes nothing.',
  ]);
});

it('names what Overwrite resets', () => {
  expect(said(`<log4net update="Overwrite">${ROOT}</log4net>`).slice(1)).toEqual([
    "The repository's threshold goes from INFO back to ALL.",
    'A loses its level, ERROR, and inherits again.',
    'A is additive again.',
    'A loses the appender Own.',
    'A loses the appender Out.',
  ]);
});

it('keeps nothing from before a restart, and everything when the file is broken', () => {
  const reload = `<log4net>${ROOT}</log4net>`;
  expect(said(reload, [{ reload }, { restart: 'clean' }])).toEqual(['Merge kept nothing that the file no longer has.']);
  expect(said('<log4net>')[0]).toContain('keeps the config it had');
});
