import { hasBehaviour, rowOf, type Behaviour } from '../../catalog/behaviours/behaviours';
import {
  describeBound,
  isOlder,
  isRecorded,
  knownVersions,
  nearestRecorded,
  versionOf,
  type Version,
} from '../../catalog/releases';
import type { Host } from '../../config/host';

/** The exact release, as a message names it: "log4net 2.0.12" also where the user chose `2`. */
export const releaseNameOf = ({ log4net }: Host): string => `log4net ${versionOf(log4net)}`;

/** The first later release on which `isSound` holds, on the same runtime and system. */
export function firstLaterRelease(host: Host, isSound: (later: Host) => boolean): Version | undefined {
  return knownVersions().find((log4net) => isOlder(host.log4net, log4net) && isSound({ ...host, log4net }));
}

/** The sentence that names the first release without a fault. It is empty when every later release has the fault. */
export function mendedIn(first: Version | undefined): string {
  return first ? `The first release without this fault is ${describeBound(first)}.` : '';
}

/** Whether a recording shows what the host's release does about a row, or only log4net's source. */
function restsOnSource(host: Host, behaviour: Behaviour): boolean {
  if (rowOf(behaviour).isUnrecorded) return true;
  if (isRecorded(host.log4net)) return false;
  const nearest = { ...host, log4net: nearestRecorded(host.log4net) };
  return hasBehaviour(host, behaviour) !== hasBehaviour(nearest, behaviour);
}

/** Marks a claim about a row that no recording shows. */
export function basisOf(host: Host, behaviour: Behaviour): string {
  return restsOnSource(host, behaviour) ? "This is read from log4net's source, and was not recorded." : '';
}

/** Ends a message about a fault, which is that the host's release has a row, or else that it lacks the row. */
export function faultNote(host: Host, behaviour: Behaviour): string {
  const hasIt = hasBehaviour(host, behaviour);
  const first = firstLaterRelease(host, (later) => hasBehaviour(later, behaviour) !== hasIt);
  return sentences(mendedIn(first), basisOf(host, behaviour));
}

/** Joins the sentences that are not empty. */
export const sentences = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(' ');
