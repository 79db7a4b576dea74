import { diffOf } from '../../analysis/diff/diff';
import { describeConfig, groupsOf, reportLines, verdictOf, type ChangeGroup } from '../../analysis/diff/report';
import type { Target } from '../../catalog/target';
import { load, tryLoad } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { positionsIn } from '../../xml/range';

export interface NamedText {
  name: string;
  text: string;
}

export interface CompareRequest {
  own: NamedText;
  other: NamedText;
  host: HostSettings | undefined;
  /** The host of the other config, when it differs from that of the open one. */
  otherTarget?: Target;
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

/** The answer is undefined while the open config is not well formed. It throws when the other config is not. */
export function compare({ own, other, host, otherTarget, isOwnFirst }: CompareRequest): Comparison | undefined {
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
