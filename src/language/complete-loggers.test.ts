import { expect, test } from 'vitest';
import { resolveHost } from '../engine/host';
import { shopFacts } from '../project/testing/shop-project';
import { complete, readSource } from './language';

function offersAt(marked: string) {
  const source = readSource(marked.replace('|', ''), resolveHost({}));
  return complete(source, marked.indexOf('|'), shopFacts().loggers).map(({ label, detail }) => `${label}: ${detail}`);
}

test.each([
  '<log4net><logger name="Sh|" /></log4net>',
  '<log4net><appender name="A" type="log4net.Appender.ConsoleAppender"><filter type="log4net.Filter.LoggerMatchFilter"><loggerToMatch value="|" />',
])('the project’s loggers and their namespaces are offered in %s', (marked) => {
  expect(offersAt(marked)).toEqual(['Shop: 1 logger', 'Shop.Orders: 1 logger', 'Shop.Orders.Checkout: Checkout.cs:7']);
});

test('they are not offered for the name of an appender', () => {
  expect(offersAt('<log4net><appender name="|" /></log4net>')).toEqual([]);
});
