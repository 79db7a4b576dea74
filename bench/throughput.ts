import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { withRatio } from './report';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
import { loadOrThrow, run } from '../src';
import type { Scenario } from '../src/engine/scenario';
import { median, type Row } from './report';

const ROW = { measure: 'Events a second, against log4net 3.6.0 on .NET', target: '2×' };
const EVENTS = 200_000;
const WARM_UP = 8;
const ROUNDS = 9;

/** The studio's console and the peer's TextWriterAppender both write to memory. */
const configFor = (type: string): string => `<log4net>
  <appender name="Memory" type="log4net.Appender.${type}">
    <filter type="log4net.Filter.LevelRangeFilter"><levelMin value="INFO" /></filter>
    <layout type="log4net.Layout.PatternLayout">
      <conversionPattern value="%date [%thread] %-5level %logger - %message%newline" />
    </layout>
  </appender>
  <root><level value="WARN" /><appender-ref ref="Memory" /></root>
  <logger name="Shop"><level value="INFO" /></logger>
  <logger name="Shop.Orders" />
  <logger name="Shop.Orders.Api" />
</log4net>`;

/** The clock moves with every event, so that no date can be reused; the peer's moves far less. */
const SCENARIO: Scenario = {
  version: 1,
  host: { os: 'linux' },
  steps: [
    {
      log: { logger: 'Shop.Orders.Api', level: 'INFO', message: 'order {n} placed', thread: '1' },
      repeat: EVENTS,
      every: 1,
    },
  ],
};

const withoutTimes = (text: string): string => text.replace(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d{3} /gm, 'TIME ');

/** Reads a config, plays the scenario on it, and gives what the console shows. */
type Engine = (config: string) => string;

const ownEngine: Engine = (config) =>
  run(loadOrThrow(config, SCENARIO.host), SCENARIO, { traces: false }).simulation.result().stdout;

/** The release's build offers no engine to call, so the source beside its `dist` folder is bundled as this bench is. */
async function engineOfRelease(scratch: string): Promise<Engine | undefined> {
  const folder = process.env.BENCH_RELEASE;
  if (!folder) return undefined;
  const outDir = path.join(scratch, 'release');
  const rolldownOptions = { output: { entryFileNames: 'engine.mjs' } };
  await build({
    root: path.resolve(folder, '..'),
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: { ssr: 'src/engine/run.ts', outDir, emptyOutDir: false, target: 'node20', rolldownOptions },
  });
  const { runScenario } = (await import(pathToFileURL(path.join(outDir, 'engine.mjs')).href)) as {
    runScenario: (config: string, scenario: Scenario) => { stdout: string };
  };
  return (config) => runScenario(config, SCENARIO).stdout;
}

function roundOf(engine: Engine): { milliseconds: number; text: string } {
  const start = performance.now();
  const text = engine(configFor('ConsoleAppender'));
  // Reading a character makes V8 join the pieces, as ToString does for the peer.
  if (text.charCodeAt(text.length >> 1) === 0) throw new Error('The output has a gap.');
  return { milliseconds: performance.now() - start, text };
}

/** All take turns, round by round, so that they meet the same machine. */
export async function throughput(scratch: string): Promise<Row[]> {
  if (!spawnSync('dotnet', ['--list-sdks']).stdout?.length) return [{ ...ROW, figure: 'needs the .NET SDK' }];
  const [config, output, built] = ['peer.config', 'peer.txt', 'peer'].map((name) => path.join(scratch, name)) as [
    string,
    string,
    string,
  ];
  fs.writeFileSync(config, configFor('TextWriterAppender'));
  execFileSync('dotnet', [
    'build',
    'bench/peer',
    '-c',
    'Release',
    '-o',
    built,
    '--artifacts-path',
    `${built}-work`,
    '--disable-build-servers',
  ]);
  const release = await engineOfRelease(scratch);
  const engines = release ? [ownEngine, release] : [ownEngine];
  const peer = spawn('dotnet', [path.join(built, 'Peer.dll'), config, String(EVENTS), output], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const answers = readline.createInterface(peer.stdout)[Symbol.asyncIterator]();
  const peerTimes: number[] = [];
  const sides = engines.map((engine) => ({ engine, times: new Array<number>() }));
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    peer.stdin.write('\n');
    peerTimes.push(Number((await answers.next()).value));
    // The second engine collects the garbage of the first, so they change places.
    for (const { engine, times } of round % 2 ? sides.toReversed() : sides) times.push(roundOf(engine).milliseconds);
  }
  peer.stdin.end();
  await once(peer, 'exit');
  const expected = withoutTimes(fs.readFileSync(output, 'utf8'));
  if (engines.some((engine) => withoutTimes(roundOf(engine).text) !== expected)) throw new Error('The outputs differ.');

  const millionsOf = (times: number[]): number => EVENTS / median(times.slice(WARM_UP)) / 1000;
  const theirs = millionsOf(peerTimes);
  const [own = NaN, released] = sides.map(({ times }) => millionsOf(times));
  const ratio = withRatio((millions) => `${(millions / theirs).toFixed(2)}×`, own, released);
  return [{ ...ROW, figure: `${ratio}, ${own.toFixed(2)} against ${theirs.toFixed(2)} million` }];
}
