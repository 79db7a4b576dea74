import { hasBehaviour, type Behaviour } from './behaviours/behaviours';
import type { Release, Runtime } from './releases';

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

export function describeTarget({ log4net, runtime, os }: Target): string {
  const framework = os === 'windows' ? '.NET Framework' : 'Mono';
  return `log4net ${log4net} · ${runtime === 'net' ? '.NET' : framework} · ${SYSTEMS[os]}`;
}
