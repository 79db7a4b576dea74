import { deliveriesByAppender } from '../analysis/routing/deliveries';
import type { Run } from '../analysis/run/run';
import { describeTarget } from '../catalog/target';
import { sends } from '../engine/appenders/appender';
import { appenderKindOf } from '../engine/appenders/kinds';
import { countEvents } from '../engine/simulate';
import type { FileOutput, Medium, OutputEntry } from '../engine/trace';
import type { Origin } from '../project/model';
import type { Range } from '../xml/range';
import { byteSize, count } from '../text/phrase';
import { labelOf } from './appender-cards';
import { problemsOf } from './messages';
import { outputsOf } from './output-views';
import type { OutputSummary } from './view-model';

/** A heading and its lines. */
export type ReportSection = [heading: string, lines: Iterable<string>];

type ListedOutput = Pick<OutputSummary, 'name' | 'medium' | 'remark'> & { entries: readonly OutputEntry[] };

/** The bar sets what log4net wrote apart from what the studio says. */
function* quotedLines(text: string): Generator<string> {
  if (text === '') return;
  const body = text.replace(/^\ufeff/, '').replace(/\r?\n$/, '');
  let start = 0;
  for (const { index, 0: lineEnd } of body.matchAll(/\r?\n/g)) {
    yield `| ${body.slice(start, index)}`;
    start = index + lineEnd.length;
  }
  yield `| ${body.slice(start)}`;
}

const quoted = (text: string): string[] => [...quotedLines(text)];

/** A file's text is decoded only when its turn comes, so that one file at a time is in memory. */
function* fileLines(files: readonly FileOutput[]): Generator<string> {
  for (const { path, size, text } of files) {
    yield `${path} (${size === 0 ? 'empty' : byteSize(size)})`;
    yield* quotedLines(text);
  }
}

function recordLines({ fields = [], text }: OutputEntry, index: number): string[] {
  const fieldLines = fields.map(([name, value]) => `${name}: ${value ?? 'NULL'}`);
  return [...(index > 0 && fields.length > 0 ? [''] : []), ...fieldLines, ...quoted(text)];
}

function entryLines({ simulation }: Run, medium: Medium, entries: readonly OutputEntry[]): string[] {
  // A stream is shown joined, so that a pattern without a line end shows its effect.
  if (medium === 'console' || medium === 'text') return quoted(entries.map(({ text }) => text).join(''));
  if (medium !== 'foreign' && medium !== 'forwarding') return entries.flatMap(recordLines);
  // These have no text of their own, so their events are listed.
  return entries
    .flatMap(({ events }) => events.flatMap((id) => simulation.events.get(id) ?? []))
    .map(({ levelName, logger, message }) => `- ${levelName} from ${logger}: ${message}`);
}

function contentLines(run: Run, { name, medium, entries }: ListedOutput, files: readonly FileOutput[]): string[] {
  if (medium === 'file') return [...fileLines(files.filter(({ appenders }) => appenders.includes(name)))];
  const early = entries.filter(({ atShutdown }) => !atShutdown);
  const late = entries.filter(({ atShutdown }) => atShutdown);
  const lateLines = late.length > 0 ? ['At shutdown:', ...entryLines(run, medium, late)] : [];
  return [...entryLines(run, medium, early), ...lateLines];
}

/** The view's remark describes the time before the closing shutdown, which this text goes on to show. */
function remarkOn({ simulation }: Run, { name, entries, remark }: ListedOutput, isSender: boolean): string | undefined {
  const holds = simulation.outputs.some((output) => output.name === name && output.buffer?.held);
  const writesLate = entries.some(({ events, atShutdown }) => events.length > 0 && atShutdown);
  return remark && writesLate && !holds
    ? `It ${isSender ? 'sends' : 'writes'} no event until the application shuts down.`
    : remark;
}

function appenderSections(run: Run): ReportSection[] {
  const { configuration, simulation } = run;
  const files = simulation.files();
  const views = outputsOf(run, deliveriesByAppender(simulation.events)).map(({ summary, log }): ListedOutput => ({
    ...summary,
    entries: log.slice(),
  }));
  const reloaded = simulation.outputs.filter(({ name }) => !views.some((view) => view.name === name));
  return [...views, ...reloaded].map((view) => {
    const appender = configuration.appenders.find(({ name }) => name === view.name);
    const isSender = sends(appender ? appenderKindOf(appender) : view);
    const remark = remarkOn(run, view, isSender);
    const lines = (remark ? [remark] : []).concat(contentLines(run, view, files));
    const heading = `${view.name || '(no name)'} (${appender ? labelOf(appender) : 'from a reload'})`;
    return [heading, lines.length > 0 ? lines : [`It ${isSender ? 'sent' : 'wrote'} nothing.`]];
  });
}

/** Without traces, the text of a stream is no longer known by appender. */
function destinationSections({ simulation }: Run): ReportSection[] {
  const { stdout, stderr, trace, mail, rows, datagrams, sent } = simulation.result({ withFiles: false });
  const files = simulation.files();
  const records = Object.entries({ mail, row: rows, datagram: datagrams, message: sent })
    .filter(([, list]) => list.length > 0)
    .map(([noun, list]) => count(list.length, noun));
  const sections: [string, string[]][] = [
    ['Standard output', quoted(stdout)],
    ['Standard error', quoted(stderr)],
    ['Trace', quoted(trace)],
  ];
  const written: ReportSection[] = sections.filter(([, lines]) => lines.length > 0);
  if (files.length > 0) written.push(['Files', fileLines(files)]);
  if (records.length > 0) written.push(['Sent (--json lists them)', records]);
  return written;
}

function problemSections(run: Run, { name, originOf }: ReportOptions): ReportSection[] {
  const lines = problemsOf(run).map(({ severity, text, place }) => {
    const origin = place && (originOf?.(place) ?? { ...place, file: name });
    return `${origin ? `${origin.file}:${origin.line}:${origin.column}` : name}: ${severity}: ${text}`;
  });
  return lines.length > 0 ? [['Problems', lines]] : [];
}

export interface ReportOptions {
  /** The config's name. */
  name: string;
  /** Traces a range of a transformed text to the file that it came from. */
  originOf?: (range: Range) => Origin;
  /** Whether the run kept its traces. Only then is the output known by appender. */
  traces: boolean;
}

/** What a run wrote, in words. Names, messages and patterns come from the user's files, so the lines need escaping. */
export function runReport(run: Run, options: ReportOptions): ReportSection[] {
  const { name, traces } = options;
  const outputs = traces ? appenderSections(run) : destinationSections(run);
  const title = `${name}: ${count(countEvents(run.scenario), 'event')} on ${describeTarget(run.host)}`;
  return [[title, outputs.length === 0 ? ['Nothing is written.'] : []], ...outputs, ...problemSections(run, options)];
}
