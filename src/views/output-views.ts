import { participleOf, totalOf, type Tally } from '../analysis/routing/deliveries';
import type { Run } from '../analysis/run/run';
import type { AppenderConfig } from '../config/model';
import { EntryLog } from '../engine/entry-log';
import { TextStore } from '../engine/text-store';
import type { AppenderOutput } from '../engine/trace';
import { addTo } from '../text/grouping';
import { byteSize, count } from '../text/phrase';
import { shorten } from '../text/shorten';
import { complaintIn, complaintsOf } from './messages';
import type { OutputSummary, OutputView } from './view-model';

const WINDOW = 500;

function reasonOf({ fate, gate }: Tally): string {
  if (gate.kind === 'threshold') return `below its threshold, ${gate.threshold.name}`;
  if (gate.kind === 'outcome' && gate.reason) return `not ${participleOf(gate)}: ${gate.reason.replace(/\.$/, '')}`;
  if (fate === 'filter') return 'denied by its filters';
  return fate === 'lost' ? 'lost in a crash' : fate;
}

function whyNothingPassed(deliveries: readonly Tally[]): string {
  const parts = [...new Set(deliveries.map(reasonOf))].map((reason) => {
    const number = totalOf(deliveries.filter((tally) => reasonOf(tally) === reason));
    return `${count(number, 'event')} ${number === 1 ? 'was' : 'were'} ${reason}`;
  });
  return `${parts.join('; ')}.`;
}

function remarkOn(run: Run, output: AppenderOutput, deliveries: readonly Tally[]): string | undefined {
  const firstWrite = output.log.indexFrom(0);
  const hasWritten = firstWrite >= 0 && firstWrite < output.log.beforeShutdown;
  if (output.buffer && output.buffer.held > 0) {
    const { held, size } = output.buffer;
    const waiting = `${count(held, 'event')} ${held === 1 ? 'is' : 'are'} waiting in a buffer of ${size}.`;
    return hasWritten ? waiting : `Nothing sent yet: ${waiting}`;
  }
  if (output.medium === 'foreign' && hasWritten) return 'Not simulated. These events reach it:';
  if (hasWritten) return undefined;
  if (run.refusal) return 'The events were not played.';
  if (run.simulation.events.length === 0) return 'No event has been fired.';
  if (deliveries.length > 0) return whyNothingPassed(deliveries);
  return firstWrite >= 0 ? 'No event has reached it yet.' : 'No event reaches it.';
}

function whyNotStarted(run: Run, appender: AppenderConfig): string {
  if (run.start?.reads === 'never') return 'The config is not loaded, so log4net never starts it.';
  if (appender.state === 'unused') return 'No logger refers to it, so log4net never starts it.';
  return complaintIn(complaintsOf(run), appender.element.range) ?? 'log4net does not start it.';
}

function filesByAppender({ simulation }: Run): Map<string, OutputSummary['files']> {
  const byAppender = new Map<string, OutputSummary['files']>();
  for (const { path, size, appenders } of simulation.files()) {
    const file = { path, name: path.split(/[\\/]/).at(-1) ?? path, size: byteSize(size) };
    for (const name of appenders) addTo(byAppender, name, file);
  }
  return byAppender;
}

export interface Output {
  summary: OutputSummary;
  log: EntryLog;
}

/** The appender that the start-up adds comes first. When the file is not read, it stands in place of the file's. */
function listedAppenders({ configuration, start }: Run): AppenderConfig[] {
  if (!start?.adds) return configuration.appenders;
  return [...start.adds.appenders, ...(start.reads === 'never' ? [] : configuration.appenders)];
}

/** Every appender in the file's order. */
export function outputsOf(run: Run, deliveries: ReadonlyMap<string, Tally[]>): Output[] {
  const files = filesByAppender(run);
  const started = new Map(run.simulation.outputs.map((output) => [output.name, output]));
  const outputs = new Map<string, Output>();
  for (const appender of listedAppenders(run)) {
    const { name } = appender;
    if (outputs.has(name)) continue;
    const output = started.get(name);
    const log = output?.log ?? new EntryLog(new TextStore());
    const summary = {
      name,
      medium: output?.medium ?? 'text',
      total: log.length,
      beforeShutdown: log.beforeShutdown,
      files: files.get(name) ?? [],
      remark: output ? remarkOn(run, output, deliveries.get(name) ?? []) : whyNotStarted(run, appender),
    };
    outputs.set(name, { summary, log });
  }
  return [...outputs.values()];
}

/** Keeps the last entries, or those around the selected event when it is earlier. */
export function windowOn({ summary, log }: Output, event: number | undefined, isInSight: boolean): OutputView {
  const index = event === undefined ? -1 : log.indexFrom(event);
  const last = Math.max(log.length - WINDOW, 0);
  const first = index < 0 || index >= last ? last : Math.max(index - WINDOW / 2, 0);
  const end = Math.min(first + WINDOW, log.length);
  const entries = isInSight ? log.stored(first, end) : [];
  for (const entry of entries) entry.text = shorten(entry.text);
  return { ...summary, first, end, current: event === undefined ? -1 : log.indexOf(event), entries };
}
