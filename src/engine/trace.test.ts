import { expect, test } from 'vitest';
import { LimitError } from '../config/limits';
import { appender, layout, log, play, refs } from './testing/play';
import type { EventTrace } from './trace';

const outcomes = ({ gates }: EventTrace) =>
  gates.flatMap((gate) =>
    gate.kind === 'outcome' ? `${gate.appender} ${gate.outcome}${gate.atShutdown ? ' late' : ''}` : [],
  );

test('an event passes the gates in order, and each points at its XML', () => {
  const filter = '<filter type="log4net.Filter.DenyAllFilter" />';
  const { text, events } = play(
    appender('A', 'Console', `<threshold value="INFO" />${layout()}`) +
      appender('B', 'Console', filter + layout()) +
      `<root><level value="ERROR" />${refs('B')}</root><logger name="Shop"><level value="INFO" />${refs('A')}</logger>`,
    [log('hello', 'INFO', 'Shop.Orders')],
  );
  const gates = events[0]!.gates;
  expect(gates).toMatchObject([
    { kind: 'repository', passed: true },
    { kind: 'level', passed: true, owner: 'Shop' },
    { kind: 'logger', logger: 'Shop', additive: true },
    { kind: 'arrival', appender: 'A', from: { logger: 'Shop' } },
    { kind: 'threshold', passed: true },
    { kind: 'outcome', outcome: 'written' },
    { kind: 'logger', logger: null },
    { kind: 'arrival', appender: 'B' },
    { kind: 'filter', index: 0, decision: 'deny' },
  ]);
  const source = (index: number) => text.slice(gates[index]!.range!.start, gates[index]!.range!.end);
  expect([source(1), source(3), source(8)]).toEqual(['<level value="INFO" />', refs('A'), filter]);
});

test('a buffered event is followed to its end', () => {
  const buffer = appender('B', 'BufferingForwarding', `<bufferSize value="5" />${refs('A')}`);
  const { events, outputs } = play(`${appender('A', 'Console')}${buffer}<root>${refs('B')}</root>`, [
    log('lost'),
    { restart: 'crash' },
    log('kept'),
  ]);
  expect(events.map(outcomes)).toEqual([
    ['B held', 'B lost'],
    ['B held', 'B forwarded late', 'A written late'],
  ]);
  expect(outputs.find(({ name }) => name === 'B')?.buffer).toEqual({ held: 1, size: 5, events: [1] });
});

test('text that was never flushed is marked as lost in a crash', () => {
  const file = appender('F', 'File', `<file value="a.log" /><immediateFlush value="false" />${layout()}`);
  const { events } = play(`${file}<root>${refs('F')}</root>`, [log('one'), { restart: 'crash' }]);
  expect(outcomes(events[0]!)).toEqual(['F written', 'F lost']);
});

test('an appender from another library shows what reaches it', () => {
  const { events, result } = play(
    `<appender name="X" type="Acme.Sink, Acme"><threshold value="WARN" /></appender><root>${refs('X')}</root>`,
    [log('low'), log('high', 'ERROR')],
  );
  expect(events.map(outcomes)).toEqual([[], ['X not-simulated']]);
  expect(result().errors).toEqual([]);
});

test('logger states belong to the first reading, whatever a reload does', () => {
  const { loggerState } = play('<logger name="Shop"><level value="WARN" /></logger>', [
    { reload: '<log4net update="Overwrite" />' },
  ]);
  expect(loggerState('Shop.Orders')).toMatchObject({
    level: undefined,
    levelOwner: 'Shop',
    effectiveLevel: { name: 'WARN' },
  });
});

test('forwarding that doubles at each step is refused', () => {
  const level = (n: number) =>
    ['L', 'R'].map((side) => appender(side + n, 'Forwarding', n < 30 ? refs(`L${n + 1}`, `R${n + 1}`) : '')).join('');
  const chain = Array.from({ length: 31 }, (_, n) => level(n)).join('');
  expect(() => play(`${chain}<root>${refs('L0')}</root>`, [log('x')])).toThrow(LimitError);
});
