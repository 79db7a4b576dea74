import type { Behaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import type { Range } from '../../xml/range';
import type { Code } from '../codes';
import type { RuleContext } from '../framework/context';
import type { Finding } from '../framework/rule';

/** A place where a config meets a fault. */
export interface Meeting extends Pick<Finding, 'range' | 'fixes' | 'severity' | 'lookup'> {
  /** Completes "On log4net 2.0.8, …", without a full stop. */
  effect: string;
  /** A sentence on how to avoid the fault without an upgrade. */
  advice?: string;
  /** The part of the config in which another rule's report is about this very fault. It defaults to `range`. */
  scope?: Range;
}

/** A fault of some releases of log4net that loses, damages or misplaces logs. */
export interface KnownFault {
  /** A release has the fault if it has any of these rows of the table of behaviours. */
  rows: readonly Behaviour[];
  /** Where this config meets the fault. `sound` is the host with the first release without it. */
  find(context: RuleContext, sound: Host): Iterable<Meeting>;
  /** The rules that may already report the fault's effect. Their message then names the release, and none is added. */
  reportedBy?: readonly Code[];
}
