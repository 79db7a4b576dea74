import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { forecast } from '../src/analysis/forecast/forecast';
import { readLog } from '../src/analysis/replay/read-log';
import { loadOrThrow } from '../src/engine/load';
import { besideRelease, type Build } from './built';
import { MILLION } from './inputs';
import { seconds, withRatio, type Row } from './report';

const YEAR = 365 * 86_400_000;
const LOG_SIZE = 50_000_000;

/** A command is stopped after this many ms. */
const PATIENCE = 20_000;
const BUSY = ['--period', '20y', '--rate', '1000'];
/** These are 99,944 restarts. */
const RESTARTING = ['--period', '20y', '--restart-every', '6311s'];

const SIZE = { rollingStyle: 'Size', maxSizeRollBackups: 10 };
const COMPOSITE = { rollingStyle: 'Composite', maxSizeRollBackups: 10 };
const HOURLY = { rollingStyle: 'Date', datePattern: '.yyyy-MM-dd-HH' };

/** Each forecast has its name, its options, and the settings of each appender. */
const FORECASTS: [string, string[], object[]][] = [
  ['20 years, Composite', BUSY, [COMPOSITE]],
  ['20 years, with a Size, a Composite and an hourly appender', BUSY, [SIZE, COMPOSITE, HOURLY]],
  ['100,000 restarts, Size', RESTARTING, [SIZE]],
  ['100,000 restarts, Composite', RESTARTING, [COMPOSITE]],
  ['100,000 restarts, Once with unlimited backups', RESTARTING, [{ rollingStyle: 'Once', maxSizeRollBackups: -1 }]],
];

function writeConfig(scratch: string, appenders: object[]): string {
  const elements = appenders.map(
    (settings, n) => `<appender name="A${n}" type="log4net.Appender.RollingFileAppender">
      <file value="logs/a${n}.log" /><layout type="log4net.Layout.SimpleLayout" />
      ${Object.entries(settings)
        .map(([name, value]) => `<${name} value="${value}" />`)
        .join('')}
    </appender>`,
  );
  const refs = appenders.map((_, n) => `<appender-ref ref="A${n}" />`);
  const file = path.join(scratch, 'rolling.config');
  fs.writeFileSync(file, `<log4net>${elements.join('')}<root>${refs.join('')}</root></log4net>`);
  return file;
}

/** Times the whole process, which must print `expected`. The time is Infinity if it had to be stopped. */
function timeCommand(build: Build, args: string[], expected: string): { time: number; isCutShort: boolean } {
  const script = path.join(build('cli'), 'main.js');
  const start = performance.now();
  const options = { encoding: 'utf8', timeout: PATIENCE, killSignal: 'SIGKILL' } as const;
  const { stdout, stderr } = spawnSync(process.execPath, [script, ...args], options);
  const time = performance.now() - start;
  if (time >= PATIENCE) return { time: Infinity, isCutShort: false };
  if (!(stdout + stderr).includes(expected)) throw new Error(stdout + stderr);
  return { time, isCutShort: stdout.includes('The forecast stops there') };
}

async function commandRow(measure: string, target: string, args: string[], expected: string): Promise<Row> {
  const { now, release } = await besideRelease((build) => timeCommand(build, args, expected));
  if (now.time === Infinity) throw new Error(`${measure} took more than ${seconds(PATIENCE)}.`);
  const figure =
    release?.time === Infinity
      ? `${seconds(now.time)}; the release was stopped after ${seconds(PATIENCE)}`
      : withRatio(seconds, now.time, release?.time);
  return {
    measure,
    target,
    figure: figure + (now.isCutShort ? '; this build stops before the end of the period' : ''),
  };
}

function refusalOfGrowingBackups(scratch: string): Promise<Row> {
  const config = writeConfig(scratch, [{ rollingStyle: 'Size', maxFileSize: 1, maxSizeRollBackups: -1 }]);
  const scenario = path.join(scratch, 'rolling.json');
  const steps = [{ log: { logger: 'Shop', level: 'INFO', message: 'placed' }, repeat: 100_000 }];
  fs.writeFileSync(scenario, JSON.stringify({ version: 1, steps }));
  const args = ['run', config, '--scenario', scenario];
  return commandRow('`run` refuses ever-growing backups', '', args, 'The rolls rename more than');
}

export async function forecasting(scratch: string): Promise<Row[]> {
  const rows = [yearInNode()];
  for (const [name, options, appenders] of FORECASTS) {
    const args = ['forecast', writeConfig(scratch, appenders), ...options];
    rows.push(await commandRow(`\`forecast\` of ${name}`, '3 s', args, 'The log then reaches back'));
  }
  return [...rows, await refusalOfGrowingBackups(scratch)];
}

function yearInNode(): Row {
  const { configuration, host } = loadOrThrow(MILLION.config);
  const load = { perSecond: 1000, mix: [{ logger: 'Shop', level: 'INFO', weight: 1 }], messageSize: 80, period: YEAR };
  const start = performance.now();
  const work = forecast(configuration, host, load);
  let step = work.next();
  while (!step.done) step = work.next();
  const figure = seconds(performance.now() - start);
  if (step.value[0]?.samples.at(-1)?.time !== host.start + YEAR) throw new Error('The forecast ended early.');
  return { measure: "A year's forecast at 1,000 events a second", target: '', figure };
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
