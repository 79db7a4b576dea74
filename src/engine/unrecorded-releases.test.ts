import { expect, test } from 'vitest';
import { appender, layout, log, play, refs } from './testing/play';

// No build of these releases was recorded, so each expectation rests on log4net's source at that release's tag.
const run = (log4net: string, type: string, body: string, fields: object = {}, runtime = 'netfx') =>
  play(`${appender('A', type, body)}<root>${refs('A')}</root>`, [{ log: { ...log('x').log, ...fields } }], {
    log4net,
    runtime,
    os: 'linux',
  }).result();

test('1.2.10 prints the whole exception whatever the option', () => {
  const printed = (release: string) =>
    run(release, 'Console', layout('%exception{message}'), { exception: { message: 'no stock' } }).stdout;
  expect(printed('1.2.10')).toBe('System.Exception: no stock\n');
  expect(printed('2.0.0')).toBe('no stock');
});

test('1.2.10 replaces Chinese text in XML', () => {
  const printed = (release: string) =>
    run(release, 'Console', '<layout type="log4net.Layout.XmlLayout" />', { message: 'é订单' }).stdout;
  expect(printed('1.2.10')).toContain('>é??<');
  expect(printed('2.0.0')).toContain('>é订单<');
});

test('2.0.4 alone loses every row that has a parameter', () => {
  const body = `<commandText value="Add" /><parameter><parameterName value="@m" />${layout()}</parameter>`;
  expect(['2.0.3', '2.0.4', '2.0.5'].map((release) => run(release, 'AdoNet', body).rows.length)).toEqual([1, 0, 1]);
});

test('3.0.0 alone forgets the older name of pool threads', () => {
  const printed = (release: string) =>
    run(release, 'Console', layout('%t'), { thread: '.NET ThreadPool Worker' }).stdout;
  expect(['2.0.14', '3.0.0', '3.0.1'].map(printed)).toEqual(['1', '.NET ThreadPool Worker', '1']);
});
