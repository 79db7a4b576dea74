import type { Run } from '../analysis/run/run';
import type { Notice } from '../config/model';
import type { Range } from '../xml/range';
import type { Message } from './view-model';

const MAX_MESSAGES = 500;
const SEVERITIES: readonly Notice['severity'][] = ['error', 'warning', 'note'];

function toMessages(run: Run, notices: readonly Notice[]): Message[] {
  const messages = notices
    .slice(0, MAX_MESSAGES)
    .map(({ severity, message, range }): Message => ({ severity, text: message, place: run.placeOf(range) }));
  const hidden = notices.length - messages.length;
  return hidden > 0 ? [...messages, { severity: 'note', text: `${hidden} more are not shown.` }] : messages;
}

/** Each complaint once, the gravest first. One in a part that log4net never reads is only a warning. */
export function complaintsOf({ configuration, simulation }: Run): Notice[] {
  const distinct = new Map<string, Notice>();
  for (const notice of [...configuration.notices, ...simulation.notices]) {
    if (notice.severity === 'debug') continue;
    const severity = notice.dormant && notice.severity === 'error' ? 'warning' : notice.severity;
    distinct.set(`${notice.range?.start} ${notice.message}`, { ...notice, severity });
  }
  return [...distinct.values()].sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}

export function complaintIn(complaints: readonly Notice[], { start, end }: Range): string | undefined {
  return complaints.find(
    ({ range, severity }) => severity !== 'note' && range && range.start >= start && range.end <= end,
  )?.message;
}

export function problemsOf(run: Run): Message[] {
  return toMessages(run, complaintsOf(run));
}

export function internalLogOf(run: Run): Message[] {
  return toMessages(run, run.simulation.notices);
}
