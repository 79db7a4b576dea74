import type { AppenderConfig } from '../config/model';
import type { AppenderOutput, OutputEntry } from '../engine/trace';
import type { Delivery } from './deliveries';
import { complaintIn, complaintsOf } from './messages';
import { byteSize, count } from './phrase';
import type { Run } from './run';
import type { OutputView } from './view-model';

const WINDOW = 500;
const MAX_ENTRY_LENGTH = 20_000;

function whyNothingPassed(deliveries: readonly Delivery[]): string {
  const reasons = deliveries.map(({ fate, gate }) => {
    if (gate.kind === 'threshold') return `below its threshold, ${gate.threshold.name}`;
    if (gate.kind === 'outcome' && gate.reason) return `not written: ${gate.reason.replace(/\.$/, '')}`;
    if (fate === 'filter') return 'denied by its filters';
    return fate === 'lost' ? 'lost in a crash' : fate;
  });
  const parts = [...new Set(reasons)].map((reason) => {
    const number = reasons.filter((other) => other === reason).length;
    return `${count(number, 'event')} ${number === 1 ? 'was' : 'were'} ${reason}`;
  });
  return `${parts.join('; ')}.`;
}

function remarkOn(run: Run, output: AppenderOutput, deliveries: readonly Delivery[]): string | undefined {
  const hasWritten = output.entries.some(({ events, atShutdown }) => events.length > 0 && !atShutdown);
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
  return output.entries.some(({ events }) => events.length > 0)
    ? 'No event has reached it yet.'
    : 'No event reaches it.';
}

function whyNotStarted(run: Run, appender: AppenderConfig): string {
  if (appender.state === 'unused') return 'No logger refers to it, so log4net never starts it.';
  return complaintIn(complaintsOf(run), appender.element.range) ?? 'log4net does not start it.';
}

/** Every appender in the file's order, with all its entries. */
export function outputViews(run: Run, deliveries: ReadonlyMap<string, Delivery[]>): OutputView[] {
  const files = run.simulation.files();
  const views = new Map<string, OutputView>();
  for (const appender of run.configuration.appenders) {
    const { name } = appender;
    if (views.has(name)) continue;
    const output = run.simulation.outputs.find((candidate) => candidate.name === name);
    views.set(name, {
      name,
      medium: output?.medium ?? 'text',
      entries: output?.entries ?? [],
      first: 0,
      total: output?.entries.length ?? 0,
      files: files
        .filter(({ appenders }) => appenders.includes(name))
        .map(({ path, size }) => ({ path, name: path.split(/[\\/]/).at(-1) ?? path, size: byteSize(size) })),
      remark: output ? remarkOn(run, output, deliveries.get(name) ?? []) : whyNotStarted(run, appender),
    });
  }
  return [...views.values()];
}

export function shorten(text: string): string {
  const cut = text.length - MAX_ENTRY_LENGTH;
  return cut > 0 ? `${text.slice(0, MAX_ENTRY_LENGTH)}… (${count(cut, 'more character')})` : text;
}

/** Keeps the last entries, or those around the selected event when it is earlier. */
export function windowOn(view: OutputView, event: number | undefined): OutputView {
  const holdsEvent = ({ events }: OutputEntry): boolean => event !== undefined && (events.at(-1) ?? -1) >= event;
  const index = view.entries.findIndex(holdsEvent);
  const last = Math.max(view.total - WINDOW, 0);
  const first = index < 0 || index >= last ? last : Math.max(index - WINDOW / 2, 0);
  const entries = view.entries.slice(first, first + WINDOW).map((entry) => ({ ...entry, text: shorten(entry.text) }));
  return { ...view, entries, first };
}
