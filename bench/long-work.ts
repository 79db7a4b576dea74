import { forecast } from '../src/analysis/forecast/forecast';
import { readLog } from '../src/analysis/replay/read-log';
import { loadOrThrow } from '../src/engine/load';
import { MILLION } from './inputs';
import { seconds, type Row } from './report';

const YEAR = 365 * 86_400_000;
const LOG_SIZE = 50_000_000;

export function forecasting(): Row[] {
  const { configuration, host } = loadOrThrow(MILLION.config);
  const load = { perSecond: 1000, mix: [{ logger: 'Shop', level: 'INFO', weight: 1 }], messageSize: 80, period: YEAR };
  const start = performance.now();
  const work = forecast(configuration, host, load);
  let step = work.next();
  while (!step.done) step = work.next();
  const figure = seconds(performance.now() - start);
  if (step.value[0]?.samples.at(-1)?.time !== host.start + YEAR) throw new Error('The forecast ended early.');
  return [{ measure: "A year's forecast at 1,000 events a second", target: '', figure }];
}

export async function replaying(): Promise<Row[]> {
  const lines = Array.from({ length: 10_000 }, (_, n) => {
    const time = new Date(Date.UTC(2026, 2, 14) + n * 7).toISOString().replace(/T(.*)\.(.*)Z/, ' $1,$2');
    return `${time} [${n % 8}] ${n % 10 ? 'INFO ' : 'WARN '} Shop.Module${n % 40} - order ${n} placed\r\n`;
  });
  const chunk = new TextEncoder().encode(lines.join(''));
  const chunks = Array.from({ length: Math.ceil(LOG_SIZE / chunk.length) }, () => chunk);
  const start = performance.now();
  const { events } = await readLog({ name: 'shop.log', head: chunk, chunks }, loadOrThrow(MILLION.config));
  const figure = `${seconds(performance.now() - start)} for ${events.toLocaleString('en')} events`;
  if (events !== chunks.length * lines.length) throw new Error('Some lines were not read as events.');
  return [{ measure: 'Replaying a log of 50 MB', target: '', figure }];
}
