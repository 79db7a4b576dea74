import { hasBehaviour, type Behaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import { encloses } from '../../xml/range';
import type { Diagnostic } from '../diagnostic';
import { oncePerCheck, type RuleContext } from '../framework/context';
import type { Finding } from '../framework/rule';
import { basisOf, firstLaterRelease, mendedIn, releaseNameOf, sentences } from '../shared/releases';
import { APPENDER_FAULTS } from './appenders';
import type { KnownFault, Meeting } from './fault';
import { FILE_FAULTS } from './files';
import { LAYOUT_FAULTS } from './layouts';
import { READING_FAULTS } from './reading';

export const KNOWN_FAULTS: readonly KnownFault[] = [
  ...READING_FAULTS,
  ...LAYOUT_FAULTS,
  ...FILE_FAULTS,
  ...APPENDER_FAULTS,
];

interface MetFault extends Meeting, Pick<KnownFault, 'reportedBy'> {
  /** Names the first release without the fault, and says so if no recording shows it. */
  note: string;
}

function meetingsWith(context: RuleContext, fault: KnownFault): MetFault[] {
  const { host } = context;
  const rowOn = (build: Host): Behaviour | undefined => fault.rows.find((row) => hasBehaviour(build, row));
  const row = rowOn(host);
  const first = row && firstLaterRelease(host, (later) => !rowOn(later));
  if (!row || !first) return [];
  const note = sentences(mendedIn(first), basisOf(host, row));
  const meetings = fault.find(context, { ...host, log4net: first });
  return Array.from(meetings, (meeting) => ({ ...meeting, note, reportedBy: fault.reportedBy }));
}

const metFaults = oncePerCheck((context) => KNOWN_FAULTS.flatMap((fault) => meetingsWith(context, fault)));

function isReportOf({ code, range }: Diagnostic, met: MetFault): boolean {
  return met.reportedBy?.includes(code) === true && encloses(met.scope ?? met.range, range);
}

const describe = (host: Host, { effect, advice, note }: MetFault): string =>
  sentences(`On ${releaseNameOf(host)}, ${effect}.`, advice, note);

/** Adds the cause to a diagnostic that reports the effect of a known fault. */
export function namingFault(context: RuleContext, diagnostic: Diagnostic): Diagnostic {
  const met = metFaults(context).find((one) => isReportOf(diagnostic, one));
  if (!met) return diagnostic;
  const fixes = [...(met.fixes ?? []).filter((fix) => !!fix), ...diagnostic.fixes];
  // A message that names the release has given the cause.
  const givesCause = diagnostic.message.includes(releaseNameOf(context.host));
  const addition = givesCause ? sentences(met.advice, met.note) : describe(context.host, met);
  return { ...diagnostic, message: `${diagnostic.message} ${addition}`, fixes };
}

/** The known faults that the config meets, but for those that one of these diagnostics reports. */
export function unreportedFaults(context: RuleContext, diagnostics: readonly Diagnostic[]): Finding[] {
  return metFaults(context)
    .filter((met) => !diagnostics.some((diagnostic) => isReportOf(diagnostic, met)))
    .map((met) => ({
      message: describe(context.host, met),
      range: met.range,
      fixes: met.fixes,
      severity: met.severity,
      lookup: met.lookup,
    }));
}
