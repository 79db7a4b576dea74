import { layout, play } from '../../../engine/testing/play';
import { configOf } from './reading';

const LOGGERS = [
  'Shop.Orders.OrderService',
  'NHibernate.SQL',
  'Shop.Cache',
  'Program',
  'Shop.Payments.Gateways.Cards.AuthorisationClient',
];
const LEVELS = ['INFO', 'DEBUG', 'DEBUG', 'WARN', 'INFO', 'ERROR', 'DEBUG'];
const THREADS = ['1', '14', '7', '.NET TP Worker'];
const MESSAGES = [
  'Order 17 accepted',
  'cache miss - loading item',
  'SELECT a, b FROM c',
  'Retry: 2 of 5',
  '[batch] done at 10:15:00',
  'Response was\nnot found',
  'Shop.Cart is empty',
  'Started',
  'No ERROR was seen',
];
const EXCEPTION = {
  type: 'System.IO.IOException',
  message: 'Disk full',
  stackTrace: '   at Shop.Save()\n   at Shop.Main()',
};

export const LOGGED = Array.from({ length: 60 }, (_, at) => ({
  logger: LOGGERS[at % LOGGERS.length]!,
  level: LEVELS[at % LEVELS.length]!,
  thread: THREADS[at % THREADS.length]!,
  message: MESSAGES[at % MESSAGES.length]!,
  ndc: at % 3 === 0 ? [`request-${at}`] : undefined,
  exception: at % LEVELS.length === LEVELS.indexOf('ERROR') ? EXCEPTION : undefined,
}));

/** The log that the engine writes for `LOGGED` with a pattern. */
export function logWrittenWith(pattern: string): string {
  const escaped = pattern.replace(/[&<"\t\n\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const steps = LOGGED.flatMap((log) => [{ log }, { wait: 1234 }]);
  return play(configOf(layout(escaped)), steps).files()[0]!.text;
}
