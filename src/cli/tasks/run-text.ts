import { deliveriesByAppender } from '../../analysis/routing/deliveries';
import type { Run } from '../../analysis/run/run';
import { describeTarget } from '../../catalog/target';
import type { FileOutput, Medium, OutputEntry } from '../../engine/trace';
import { byteSize, count } from '../../text/phrase';
import { labelOf } from '../../views/appender-cards';
import { problemsOf } from '../../views/messages';
import { outputsOf } from '../../views/output-views';
import type { OutputSummary } from '../../views/view-model';
import { printable } from '../terminal';

export interface TextOptions {
  /** The config's name. */
  name: string;
  events: number;
  /** Whether the run kept its traces. */
  traces: boolean;
  colour: boolean;
}

/** A heading and its lines. */
type Section = [heading: string, lines: Iterable<string>];

type Listed = Pick<OutputSummary, 'name' | 'medium' | 'remark'> & { entries: readonly OutputEntry[] };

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

/** One file is unpacked at a time. */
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

function contentLines(run: Run, { name, medium, entries }: Listed, files: readonly FileOutput[]): string[] {
  if (medium === 'file') return [...fileLines(files.filter(({ appenders }) => appenders.includes(name)))];
  const early = entries.filter(({ atShutdown }) => !atShutdown);
  const late = entries.filter(({ atShutdown }) => atShutdown);
  const lateLines = late.length > 0 ? ['At shutdown:', ...entryLines(run, medium, late)] : [];
  return [...entryLines(run, medium, early), ...lateLines];
}

/** The view's remark describes the time before the closing shutdown, which this text goes on to show. */
function remarkOn({ simulation }: Run, { name, entries, remark }: Listed): string | undefined {
  const holds = simulation.outputs.some((output) => output.name === name && output.buffer?.held);
  const writesLate = entries.some(({ events, atShutdown }) => events.length > 0 && atShutdown);
  return remark && writesLate && !holds ? 'It writes no event until the application shuts down.' : remark;
}

function appenderSections(run: Run): Section[] {
  const { configuration, simulation } = run;
  const files = simulation.files();
  const views = outputsOf(run, deliveriesByAppender(simulation.events)).map(({ summary, log }): Listed => ({
    ...summary,
    entries: log.slice(),
  }));
  const reloaded = simulation.outputs.filter(({ name }) => !views.some((view) => view.name === name));
  return [...views, ...reloaded].map((view) => {
    const appender = configuration.appenders.find(({ name }) => name === view.name);
    const remark = remarkOn(run, view);
    const lines = (remark ? [remark] : []).concat(contentLines(run, view, files));
    const heading = `${view.name || '(no name)'} (${appender ? labelOf(appender) : 'from a reload'})`;
    return [heading, lines.length > 0 ? lines : ['It wrote nothing.']];
  });
}

/** Without traces, the text of a stream is no longer known by appender. */
function destinationSections({ simulation }: Run): Section[] {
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
  const written: Section[] = sections.filter(([, lines]) => lines.length > 0);
  if (files.length > 0) written.push(['Files', fileLines(files)]);
  if (records.length > 0) written.push(['Sent (--json lists them)', records]);
  return written;
}

function problemSections(run: Run, name: string): Section[] {
  const lines = problemsOf(run).map(({ severity, text, place }) => {
    return `${place ? `${name}:${place.line}:${place.column}` : name}: ${severity}: ${text}`;
  });
  return lines.length > 0 ? [['Problems', lines]] : [];
}

/** Every line passes through `printable`, since names, messages and patterns all come from the user's files. */
export function* runText(run: Run, { name, events, traces, colour }: TextOptions): Generator<string> {
  const outputs = traces ? appenderSections(run) : destinationSections(run);
  const title = `${name}: ${count(events, 'event')} on ${describeTarget(run.host)}`;
  const sections: Section[] = [
    [title, outputs.length === 0 ? ['Nothing is written.'] : []],
    ...outputs,
    ...problemSections(run, name),
  ];
  for (const [index, [heading, lines]] of sections.entries()) {
    if (index > 0) yield '\n';
    yield colour ? `\x1b[1m${printable(heading)}\x1b[22m\n` : `${printable(heading)}\n`;
    for (const line of lines) yield line === '' ? '\n' : `  ${printable(line)}\n`;
  }
}
