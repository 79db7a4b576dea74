import { diffOf } from '../../analysis/diff/diff';
import { describeSide, groupsOf, reportLines, verdictOf, type ChangeGroup } from '../../analysis/diff/report';
import type { Target } from '../../catalog/target';
import { sideOf } from '../../engine/load';
import type { HostSettings } from '../../engine/scenario';
import { parseXml } from '../../xml/parse';
import { positionsIn } from '../../xml/range';

export interface NamedText {
  name: string;
  text: string;
}

export interface CompareRequest {
  own: NamedText;
  other: NamedText;
  host: HostSettings | undefined;
  /** Where the other side runs differently. */
  otherTarget?: Target;
  /** The changes lead from the open config to the other. */
  isOwnFirst: boolean;
}

export interface Comparison {
  from: string;
  to: string;
  verdict: string;
  groups: ChangeGroup[];
  notes: string[];
  /** All of it, as the command prints it. */
  text: string;
}

/** Undefined while the open config's XML is broken. Throws when the other's is. */
export function compare({ own, other, host, otherTarget, isOwnFirst }: CompareRequest): Comparison | undefined {
  const parsed = parseXml(own.text);
  if (!parsed.ok) return undefined;
  const otherParsed = parseXml(other.text);
  if (!otherParsed.ok) {
    const { line, column } = positionsIn(other.text)(otherParsed.error.range.start);
    throw new Error(`${other.name} is not well formed at line ${line}, column ${column}. ${otherParsed.error.message}`);
  }
  const ours = { name: own.name, ...sideOf(parsed.document, host) };
  // A runtime guessed anew from the other file would bring changes that the file did not make.
  const otherHost = { ...host, runtime: ours.host.runtime, ...otherTarget };
  const theirs = { name: other.name, ...sideOf(otherParsed.document, otherHost) };
  const [before, after] = isOwnFirst ? [ours, theirs] : [theirs, ours];
  const diff = diffOf(before, after);
  return {
    from: describeSide(before),
    to: describeSide(after),
    verdict: verdictOf(diff),
    groups: groupsOf(diff, ours.configuration),
    notes: diff.notes,
    text: `${reportLines(before, after, diff).join('\n')}\n`,
  };
}
