import { expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { applyEdits } from '../xml/range';
import { complete } from './language';
import { at, AUDIT, inAppender, inPattern } from './testing/cursor';

const labels = (marked: string, host?: HostSettings) => complete(...at(marked, host)).map(({ label }) => label);

function accept(marked: string, label: string) {
  const [source, offset] = at(marked);
  const { range, text } = complete(source, offset).find((offer) => offer.label === label)!;
  return applyEdits(source.text, [{ ...range, text }]);
}

const inSection = (rest: string) => `<log4net>${rest}`;
const inRoot = (rest: string) => inSection(`<appender name="R&amp;D" type="X" /><root>${rest}`);

test.each([
  [inSection, '<lo|', 'logger', '<logger name="$1">\n\t<level value="$2" />\n</logger>'],
  [inSection, '<appender |>', 'name', '<appender name="$1">'],
  [inSection, '<appender ty|="x">', 'type', '<appender type="x">'],
  [inSection, '<appender type="Ro|\n<root>', 'FileAppender', '<appender type="log4net.Appender.FileAppender\n<root>'],
  [
    inSection,
    '<appender type="|x, log4net"',
    'FileAppender',
    '<appender type="log4net.Appender.FileAppender, log4net"',
  ],
  [inRoot, '<appender-ref ref="|" />', 'R&D', '<appender-ref ref="R&amp;D" />'],
  [inRoot, "<priority value='W|X'/>", 'WARN', "<priority value='WARN'/>"],
  [inRoot, '</|>', 'root', '</root>'],
  [inRoot, '<|', '/root', '</root>'],
  [inAppender, '<|></appender>', 'file', '<file value="$1" /></appender>'],
  [inAppender, ' max|', 'maximumFileSize', ' <maximumFileSize value="$1" />'],
  [inAppender, '<fi| value="a" />', 'file', '<file value="a" />'],
  [inAppender, '<|', 'filter', '<filter type="$1">\n\t$0\n</filter>'],
  [inAppender, '<param name="|" />', 'RollingStyle', '<param name="RollingStyle" />'],
  [inAppender, '<param name="ROLLINGSTYLE" value="| />', 'Size', '<param name="ROLLINGSTYLE" value="Size />'],
  [inAppender, '<appendToFile>\n f|\n</appendToFile>', 'false', '<appendToFile>\n false\n</appendToFile>'],
  [inAppender, '<file type="|"', 'PatternString', '<file type="log4net.Util.PatternString"'],
  [inPattern, '%|"', 'date', '%date"'],
  [inPattern, '%-5le|x %m"', 'level', '%-5level %m"'],
  [inPattern, '%d %|%n"', 'message', '%d %message%n"'],
  [inPattern, '%date{| %m{x}"', 'ISO8601', '%date{ISO8601} %m{x}"'],
  [inPattern, '&lt;%d{HH|:mm}"', 'ABSOLUTE', '&lt;%d{ABSOLUTE}"'],
])('accepting offer %# gives the expected text', (wrap, marked, label, result) => {
  expect(accept(wrap(marked), label)).toBe(wrap(result));
});

test('settings are those of the type, with those that are set last', () => {
  expect(labels(inAppender('<|', 'Console'))).not.toContain('file');
  expect(labels(inAppender('<|', 'Console'))).not.toContain('appender-ref');
  expect(labels(inAppender('<|', 'Forwarding'))).toContain('appender-ref');
  expect(labels(inAppender('<file value="a"/><|</appender>')).slice(-2)).toEqual(['file', 'param']);
  expect(labels(inAppender('<filter type="log4net.Filter.LevelRangeFilter"><|'))).toContain('levelMin');
  expect(labels(inAppender('<mapping><|', 'ManagedColoredConsole'))).toContain('foreColor');
});

test('offers follow Runs as', () => {
  const types = '<log4net><appender type="|';
  expect(labels(types, { log4net: '2', runtime: 'netfx' })).toContain('RemotingAppender');
  expect(labels(types, { log4net: '3', runtime: 'netfx' })).not.toContain('RemotingAppender');
  expect(labels(inPattern('%|'), { runtime: 'netfx' })).toContain('aspnet-request');
  expect(labels(inPattern('%|'), { runtime: 'net' })).not.toContain('aspnet-request');
});

test("the file's own levels and converters are offered, and the host's names", () => {
  expect(labels(`<log4net>${AUDIT}<root><level value="|`).slice(2, 5)).toEqual(['INFO', 'AUDIT', 'WARN']);
  expect(labels(inPattern('%|" /><converter><name value="mine" /></converter>'))[0]).toBe('mine');
  const file = inAppender('<file type="log4net.Util.PatternString" value="');
  expect(labels(`${file}%|`)).toContain('env');
  expect(labels(`${file}%env{|`, { env: { LOGS: 'x' } })).toEqual(['LOGS']);
});

test('one of several flags is replaced alone', () => {
  const fix = (flags: string) => inAppender(`<fix value="${flags}" />`, 'BufferingForwarding');
  expect(accept(fix('Message, Ex|'), 'Exception')).toBe(fix('Message, Exception'));
});

test.each([
  '<log4net><!-- <| -->',
  '<log4net><!-- |',
  '<configuration><appSettings><add |',
  inPattern('100%%|"'),
  inPattern('%m and|"'),
  inPattern('%d{o}|"'),
])('nothing is offered in %s', (marked) => {
  expect(labels(marked)).toEqual([]);
});
