import { LARGE_CONFIGS } from './large-configs';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { besideRelease, built, type Build } from './built';
import { configOf, MILLION } from './inputs';
import { median, megabytes, seconds, withRatio, type Row } from './report';

const FILES = 100;
const REPORT_PEAK = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS));`;

/** The whole process, from its start, with the output sent to a file. */
export function runCommand(
  scratch: string,
  args: string[],
  build: Build = built,
): { time: number; peak: number; outputFile: string } {
  const script = path.join(build('cli'), 'main.js');
  const outputFile = path.join(scratch, 'output');
  const output = fs.openSync(outputFile, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ['--import', REPORT_PEAK, script, ...args], {
    stdio: ['ignore', output, 'pipe'],
    encoding: 'utf8',
  });
  const time = performance.now() - start;
  fs.closeSync(output);
  // Status 1 means that problems were found, but Node also ends with it when it cannot start the command.
  if ((status !== 0 && status !== 1) || fs.statSync(outputFile).size === 0) throw new Error(stderr);
  return { time, peak: Number(/peak (\d+)/.exec(stderr)?.[1]) * 1024, outputFile };
}

function write(scratch: string, name: string, text: string): string {
  const file = path.join(scratch, name);
  fs.writeFileSync(file, text);
  return file;
}

export function millionByCommand(scratch: string): Row[] {
  const config = write(scratch, 'million.config', MILLION.config);
  const scenario = write(scratch, 'million.json', JSON.stringify(MILLION.scenario));
  return [[], ['--json']].map((flags) => {
    const { time, peak } = runCommand(scratch, ['run', config, '--scenario', scenario, ...flags]);
    return {
      measure: `A million events into rolling files, \`${['run', ...flags].join(' ')}\``,
      target: '500 MB',
      figure: `${megabytes(peak)}, ${seconds(time)}`,
    };
  });
}

function configsIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.flatMap((name) => (/\.(config|xml)$/i.test(name) ? path.join(folder, name) : [])).sort();
}

/** Other people's configs cannot be shipped, so BENCH_CONFIGS names a folder of them. */
export async function checking(scratch: string): Promise<Row[]> {
  const folder = process.env.BENCH_CONFIGS;
  const files = folder
    ? configsIn(folder).slice(0, FILES)
    : Array.from({ length: FILES }, (_, n) => write(scratch, `${n}.config`, configOf(25 * (1 + (n % 5)))));
  const { now, release } = await besideRelease((build) =>
    median(Array.from({ length: 3 }, () => runCommand(scratch, ['check', ...files], build).time)),
  );
  const kind = folder ? 'real files' : 'generated files (set BENCH_CONFIGS for real ones)';
  return [{ measure: `\`check\` on ${files.length} ${kind}`, target: '2 s', figure: withRatio(seconds, now, release) }];
}

/** The time of one `check`, or undefined when the build gives up on the file. */
function timeOfCheck(scratch: string, file: string, build: Build): number | undefined {
  try {
    return runCommand(scratch, ['check', file], build).time;
  } catch (error) {
    if (error instanceof Error && error.message.includes('Cannot check')) return undefined;
    throw error;
  }
}

export async function checkingLarge(scratch: string): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [shape, textOf] of Object.entries(LARGE_CONFIGS)) {
    const file = write(scratch, 'large.config', textOf());
    const times = await besideRelease((build) => timeOfCheck(scratch, file, build));
    const figure = times.now === undefined ? 'gives up' : withRatio(seconds, times.now, times.release);
    const note = 'release' in times && times.release === undefined ? ' (the release gives up)' : '';
    rows.push({ measure: `\`check\` on 100,000 elements: ${shape}`, target: '3 s', figure: figure + note });
  }
  return rows;
}
