import type { FileOutput, Simulation } from '../engine/trace';
import { count } from '../text/phrase';
import type { Claim, Outlet } from './lesson';

const MAX_QUOTED_LENGTH = 120;

export const fileNameOf = ({ path }: Pick<FileOutput, 'path'>): string => path.split(/[\\/]/).at(-1) ?? path;

function mailsOf({ outputs }: Simulation): string[] {
  const entries = outputs.flatMap((output) => (output.medium === 'mail' ? output.entries : []));
  return entries.filter(({ atShutdown }) => !atShutdown).map(({ text }) => text);
}

function textIn(outlet: Outlet, simulation: Simulation): string {
  if (outlet === 'mail') return mailsOf(simulation).join('');
  if (outlet === 'console') {
    const { stdout, stderr } = simulation.result();
    return stdout + stderr;
  }
  const files = simulation
    .files()
    .filter((file) => outlet === 'disk' || fileNameOf(file).toLowerCase() === outlet.file);
  return files.map(({ text }) => text).join('');
}

export function describeOutlet(outlet: Outlet): string {
  if (typeof outlet === 'object') return `in ${outlet.file}`;
  return { console: 'on the console', mail: 'in the mail', disk: 'on the disk' }[outlet];
}

function wrongCount(times: Record<string, number>, output: string, where: string): string | undefined {
  for (const [text, wanted] of Object.entries(times)) {
    const found = output.split(text).length - 1;
    if (found === wanted) continue;
    if (found === 0) return `“${text}” is not ${where}.`;
    return `“${text}” is ${where}${found === 1 ? '' : ` ${found} times`}.`;
  }
  return undefined;
}

function wrongLine(wanted: string[], output: string): string | undefined {
  const lines = output === '' ? [] : output.replace(/\r?\n$/, '').split(/\r?\n/);
  const at = lines.findIndex((line, index) => line !== wanted[index]);
  if (at >= 0) return `Line ${at + 1} is “${lines[at]?.slice(0, MAX_QUOTED_LENGTH)}”.`;
  return lines.length < wanted.length ? `Line ${lines.length + 1} is missing.` : undefined;
}

/** Says what happens in place of the claim, or returns undefined when the claim holds. */
export function shortfallOf(claim: Claim, simulation: Simulation): string | undefined {
  if ('times' in claim) return wrongCount(claim.times, textIn(claim.in, simulation), describeOutlet(claim.in));
  if ('lines' in claim) return wrongLine(claim.lines, textIn(claim.in, simulation));
  if ('mails' in claim) {
    const { length } = mailsOf(simulation);
    return length === claim.mails ? undefined : `It sends ${count(length, 'mail')}.`;
  }
  const files = simulation.files();
  if ('files' in claim) return files.length === claim.files ? undefined : `It leaves ${count(files.length, 'file')}.`;
  const large = files.find(({ size }) => size > claim.largestFile);
  return large && `${fileNameOf(large)} has ${large.size} bytes.`;
}
