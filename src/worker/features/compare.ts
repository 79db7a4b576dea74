import { diffOf } from '../../analysis/diff/diff';
import {
  describeSide,
  groupsOf,
  reportLines,
  verdictOf,
  type ChangeGroup,
  type NamedSide,
} from '../../analysis/diff/report';
import type { Target } from '../../catalog/target';
import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import type { HostSettings } from '../../engine/scenario';
import { parseXml } from '../../xml/parse';
import { positionsIn } from '../../xml/range';
import type { XmlDocument } from '../../xml/tree';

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

function sideOf(name: string, document: XmlDocument, settings: HostSettings | undefined): NamedSide {
  const host = resolveHost(settings, document);
  return { name, host, configuration: readConfiguration(document, host) };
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
  const ours = sideOf(own.name, parsed.document, host);
  // A runtime guessed anew from the other file would bring changes that the file did not make.
  const theirs = sideOf(other.name, otherParsed.document, { ...host, runtime: ours.host.runtime, ...otherTarget });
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
