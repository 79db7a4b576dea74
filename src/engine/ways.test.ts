import { expect, test } from 'vitest';
import { loadOrThrow } from './load';
import { createProbe } from './probe';
import { appender, layout, refs } from './testing/play';

const picky = '<filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="Picky.Health" /></filter>';
const { configuration, host } = loadOrThrow(`<log4net>
  ${appender('A', 'Console')}${appender('B', 'Console', picky + layout())}
  ${appender('ToA', 'Forwarding', refs('A'))}${appender('ToB', 'Forwarding', refs('B'))}
  <root>${refs('A')}</root>
  <logger name="Plain" />
  <logger name="Own" additivity="false">${refs('A')}</logger>
  <logger name="Quiet"><level value="WARN" /></logger>
  <logger name="Twice">${refs('A')}</logger>
  <logger name="Forwarded">${refs('ToA')}</logger>
  <logger name="Picky">${refs('ToB')}</logger>
</log4net>`);
const { wayOf } = createProbe(configuration, host);

test('loggers share a way when their level, appenders and filters agree', () => {
  expect(wayOf('Own')).toBe(wayOf('Plain'));
  expect(wayOf('Picky.Orders')).toBe(wayOf('Picky'));
  const different = ['Plain', 'Quiet', 'Twice', 'Forwarded', 'Picky', 'Picky.Health'];
  expect(new Set(different.map(wayOf)).size).toBe(different.length);
});

test('a way knows the appenders behind forwarders, and whether one is reached twice', () => {
  expect(wayOf('Picky')).toMatchObject({ appenders: ['ToB', 'A', 'B'], arrivesTwice: false });
  expect(['Plain', 'Twice', 'Forwarded'].map((name) => wayOf(name).arrivesTwice)).toEqual([false, true, true]);
});
