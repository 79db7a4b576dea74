import { expect, test } from 'vitest';
import { appender, layout, log, play, refs } from '../testing/play';

function codesOf(appenders: string, names: string[], host: object = {}) {
  const { notices } = play(`${appenders}<root>${refs(...names)}</root>`, [log('one'), log('two')], host);
  return notices.filter(({ severity }) => severity === 'error').map(({ code }) => code);
}

test('a missing layout is reported once, under the code of its rule', () => {
  expect(codesOf(appender('A', 'Console', ''), ['A'])).toEqual(['missing-layout']);
});

test('a file that another appender has locked is reported under the code of its rule', () => {
  const body = `<file value="a.log" />${layout()}`;
  expect(codesOf(appender('A', 'File', body) + appender('B', 'File', body), ['A', 'B'])).toEqual(['shared-file']);
});

test.each(['@size', '@limit'])('the code of a failure does not depend on the name %s in its message', (name) => {
  const body = `<bufferSize value="1" /><commandText value="x" /><parameter><parameterName value="${name}" /></parameter>`;
  expect(codesOf(appender('A', 'AdoNet', body), ['A'], { log4net: '2' })).toEqual(['fails-to-write']);
});

test('an appender reports only its first trouble, even when a later one has another cause', () => {
  const body = `<applicationName value="Shop" />${layout()}`;
  const steps = ['one', 'two'].map((EventID) => ({ log: { logger: 'Shop', level: 'INFO', properties: { EventID } } }));
  const { notices } = play(`${appender('A', 'EventLog', body)}<root>${refs('A')}</root>`, steps, { runtime: 'netfx' });
  expect(notices.map(({ message }) => message)).toEqual([expect.stringContaining('"one"')]);
});
