import { expect, test } from 'vitest';
import { TYPES } from '../../catalog/catalog';
import type { AppenderConfig } from '../../config/model';
import { appenderKindOf } from './kinds';

test('the engine has a sink for every appender of the catalog', () => {
  const appenders = TYPES.filter(({ role }) => role === 'appender');
  const withoutSink = appenders.filter((type) => appenderKindOf({ type } as AppenderConfig).medium === 'foreign');
  expect(withoutSink.map(({ name }) => name)).toEqual([]);
});
