import { expect, test } from 'vitest';
import { play } from '../analysis/run/play';
import { loadOrThrow } from '../engine/load';
import { appender, layout, refs } from '../engine/testing/play';
import { appenderCards } from './appender-cards';

const TEXT = `<log4net>${appender('A', 'File', '<file value="${LOGS}/a.log" />' + layout())}<root>${refs('A')}</root></log4net>`;

test.each([
  [{}, '${LOGS}/a.log'],
  [{ LOGS: '/var/log' }, '/var/log/a.log'],
])('a card shows a variable until it has a value: %j', (env, destination) => {
  const run = play(loadOrThrow(TEXT, { env }), { version: 1, steps: [] });
  expect(appenderCards(run, new Map())).toMatchObject([{ destination }]);
});
