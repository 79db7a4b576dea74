import { hasBehaviour, type Behaviour } from './behaviours/behaviours';
import { isRecorded, nearestRecorded, runtimesOf, type Release, type Runtime } from './releases';

/** What a config runs as. The release and the runtime together choose one build of log4net. */
export interface Target {
  log4net: Release;
  runtime: Runtime;
  os: 'windows' | 'linux';
}

export const SYSTEMS: Readonly<Record<Target['os'], string>> = { windows: 'Windows', linux: 'Linux' };

/** Whether the target's build has a type, a setting or a converter of the catalog. */
export function existsIn(entry: { requires?: Behaviour }, target: Target): boolean {
  return entry.requires === undefined || hasBehaviour(target, entry.requires);
}

export function runtimeNameOf({ runtime, os }: Target): string {
  if (runtime === 'net') return '.NET';
  return os === 'windows' ? '.NET Framework' : 'Mono';
}

export function describeTarget(target: Target): string {
  const { log4net } = target;
  const standIn = isRecorded(log4net) ? '' : ` (as ${nearestRecorded(log4net)})`;
  return `log4net ${log4net}${standIn} · ${runtimeNameOf(target)} · ${SYSTEMS[target.os]}`;
}

/** What a user must be told of a build that was not recorded, in sentences. It is empty for one that was. */
export function caveatsOf({ log4net, runtime }: Partial<Target>): string[] {
  if (log4net === undefined) return [];
  const caveats: string[] = [];
  if (!isRecorded(log4net))
    caveats.push(
      `log4net ${log4net} was not recorded. It runs as the nearest that was, ${nearestRecorded(log4net)}, apart from known differences.`,
    );
  if (runtime && !runtimesOf(log4net).includes(runtime))
    caveats.push(
      `log4net ${log4net} has no assembly for .NET. It runs as its assembly for .NET Framework, which was not recorded on .NET.`,
    );
  return caveats;
}
