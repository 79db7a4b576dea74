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

function ownRound(): { milliseconds: number; text: string } {
  const start = performance.now();
  const config = loadOrThrow(configFor('ConsoleAppender'), SCENARIO.host);
  const text = run(config, SCENARIO, { traces: false }).simulation.result().stdout;
  // Reading a character makes V8 join the pieces, as ToString does for the peer.
  if (text.charCodeAt(text.length >> 1) === 0) throw new Error('The output has a gap.');
  return { milliseconds: performance.now() - start, text };
}

/** The two take turns, round by round, so that both meet the same machine. */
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
  const peer = spawn('dotnet', [path.join(built, 'Peer.dll'), config, String(EVENTS), output], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const answers = readline.createInterface(peer.stdout)[Symbol.asyncIterator]();
  const times: [own: number, peer: number][] = [];
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    peer.stdin.write('\n');
    const peerTime = Number((await answers.next()).value);
    times.push([ownRound().milliseconds, peerTime]);
  }
  peer.stdin.end();
  await once(peer, 'exit');
  if (withoutTimes(ownRound().text) !== withoutTimes(fs.readFileSync(output, 'utf8')))
    throw new Error('The two outputs differ.');

  const [own, theirs] = ([0, 1] as const).map(
    (side) => EVENTS / median(times.slice(WARM_UP).map((pair) => pair[side])) / 1000,
  ) as [number, number];
  const figure = `${(own / theirs).toFixed(1)}× (${own.toFixed(2)} against ${theirs.toFixed(2)} million)`;
  return [{ ...ROW, figure }];
}
