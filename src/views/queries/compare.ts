import { diffOf } from '../../analysis/diff/diff';
import { describeConfig, groupsOf, reportLines, verdictOf, type ChangeGroup } from '../../analysis/diff/report';
import { load, tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import type { KeptProject } from '../../project/kept-project';
import { parseXml } from '../../xml/parse';
import { positionsIn } from '../../xml/range';
import { chosenIn } from '../environments/choices';
import type { ChosenEnvironment } from '../environments/model';
import { result } from './environments';
import { opened } from './project';

export interface NamedText {
  name: string;
  text: string;
  /** The environment that it is compared in. Without one, it is compared as it is written. */
  environment?: ChosenEnvironment;
}

export interface CompareRequest {
  own: NamedText;
  other: NamedText;
  host: HostSettings | undefined;
  /** The host of the other config, when it differs from that of the open one. */
  otherTarget?: HostSettings;
  /** The changes lead from the open config to the other. */
  isOwnFirst: boolean;
}

export interface Comparison {
  from: string;
  to: string;
  verdict: string;
  groups: ChangeGroup[];
  /** The notes, and then what "no change" assumes. */
  notes: string[];
  /** The whole comparison, as the command prints it. */
  text: string;
}

function inItsEnvironment({ name, text, environment }: NamedText): NamedText {
  if (!environment || !parseXml(text).ok) return { name, text };
  return { name: `${name} in ${environment.name}`, text: result(text, environment).text };
}

/**
 * The answer is undefined while the open config is not well formed. It throws when the other config is not, or when a
 * transform fails.
 */
export function compare({ host, otherTarget, isOwnFirst, ...sides }: CompareRequest): Comparison | undefined {
  const [own, other] = [inItsEnvironment(sides.own), inItsEnvironment(sides.other)];
  const ownConfig = tryLoad(own.text, host);
  if (!ownConfig) return undefined;
  // A runtime guessed anew from the other file would bring changes that the file did not make.
  const loaded = load(other.text, { ...host, runtime: ownConfig.host.runtime, ...otherTarget });
  if (!loaded.ok) {
    const { line, column } = positionsIn(other.text)(loaded.error.range.start);
    throw new Error(`${other.name} is not well formed at line ${line}, column ${column}. ${loaded.error.message}`);
  }
  const ours = { name: own.name, ...ownConfig };
  const theirs = { name: other.name, ...loaded.config };
  const [before, after] = isOwnFirst ? [ours, theirs] : [theirs, ours];
  const diff = diffOf(before, after);
  return {
    from: describeConfig(before),
    to: describeConfig(after),
    verdict: verdictOf(diff),
    groups: groupsOf(diff, ours.configuration),
    notes: [...diff.notes, ...diff.assumptions],
    text: `${reportLines(before, after, diff).join('\n')}\n`,
  };
}

export interface EnvironmentRequest {
  file: NamedText;
  project: KeptProject;
  environment: string;
  /** What the user has set in Runs as. */
  host: HostSettings | undefined;
  isSwapped: boolean;
}

/** What an environment's transforms and its appsettings file change. */
export function compareEnvironment(request: EnvironmentRequest): Comparison | undefined {
  const { file, project, environment: name, isSwapped } = request;
  const given = Object.fromEntries(Object.entries(request.host ?? {}).filter(([, value]) => value !== undefined));
  const hostIn = (environment?: string): HostSettings => ({ ...opened({ ...project, environment }).host, ...given });
  const environment = chosenIn(project.surroundings, name) ?? { name, transforms: [] };
  const own = { ...file, name: `${file.name} as written` };
  return compare({
    own,
    other: { ...file, environment },
    host: hostIn(),
    otherTarget: hostIn(name),
    isOwnFirst: !isSwapped,
  });
}
