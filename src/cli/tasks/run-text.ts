import { labelOf } from '../../analysis/appender-cards';
import { deliveriesByAppender } from '../../analysis/deliveries';
import { problemsOf } from '../../analysis/messages';
import { outputViews } from '../../analysis/output-views';
import { byteSize, count } from '../../analysis/phrase';
import type { Run } from '../../analysis/run';
import type { OutputView } from '../../analysis/view-model';
import { describeTarget } from '../../catalog/target';
import type { FileOutput, OutputEntry } from '../../engine/trace';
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
type Section = [heading: string, lines: string[]];

/** The bar sets what log4net wrote apart from what the studio says. */
function quoted(text: string): string[] {
  const body = text.replace(/^\ufeff/, '').replace(/\r?\n$/, '');
  return text === '' ? [] : body.split(/\r?\n/).map((line) => `| ${line}`);
}

function fileLines({ path, size, text }: FileOutput): string[] {
  return [`${path} (${size === 0 ? 'empty' : byteSize(size)})`, ...quoted(text)];
}

function recordLines({ fields = [], text }: OutputEntry, index: number): string[] {
  const fieldLines = fields.map(([name, value]) => `${name}: ${value ?? 'NULL'}`);
  return [...(index > 0 && fields.length > 0 ? [''] : []), ...fieldLines, ...quoted(text)];
}

/** A stream is shown joined, so that a pattern without a line end shows its effect. */
function entryLines({ medium }: OutputView, entries: readonly OutputEntry[]): string[] {
  const isStream = medium === 'console' || medium === 'text';
  return isStream ? quoted(entries.map(({ text }) => text).join('')) : entries.flatMap(recordLines);
}

function contentLines(view: OutputView, files: readonly FileOutput[]): string[] {
  if (view.medium === 'file') return files.filter(({ appenders }) => appenders.includes(view.name)).flatMap(fileLines);
  const early = view.entries.filter(({ atShutdown }) => !atShutdown);
  const late = view.entries.filter(({ atShutdown }) => atShutdown);
  return entryLines(view, early).concat(late.length > 0 ? ['At shutdown:', ...entryLines(view, late)] : []);
}

function appenderSections(run: Run): Section[] {
  const { configuration, simulation } = run;
  const files = simulation.files();
  const views = outputViews(run, deliveriesByAppender(simulation.events));
  const reloaded = simulation.outputs
    .filter(({ name }) => !views.some((view) => view.name === name))
    .map((output): OutputView => ({ ...output, first: 0, total: output.entries.length, files: [] }));
  return [...views, ...reloaded].map((view) => {
    const appender = configuration.appenders.find(({ name }) => name === view.name);
    const lines = (view.remark ? [view.remark] : []).concat(contentLines(view, files));
    const heading = `${view.name || '(no name)'} (${appender ? labelOf(appender) : 'from a reload'})`;
    return [heading, lines.length > 0 ? lines : ['It wrote nothing.']];
  });
}

/** Without traces, the text of a stream is no longer known by appender. */
function destinationSections({ simulation }: Run): Section[] {
  const { stdout, stderr, trace, mail, rows, datagrams, sent } = simulation.result();
  const records = Object.entries({ mail, row: rows, datagram: datagrams, message: sent })
    .filter(([, list]) => list.length > 0)
    .map(([noun, list]) => count(list.length, noun));
  const sections: Section[] = [
    ['Standard output', quoted(stdout)],
    ['Standard error', quoted(stderr)],
    ['Trace', quoted(trace)],
    ['Files', simulation.files().flatMap(fileLines)],
    ['Sent (--json lists them)', records],
  ];
  return sections.filter(([, lines]) => lines.length > 0);
}

function problemSections(run: Run, name: string): Section[] {
  const lines = problemsOf(run).map(({ severity, text, place }) => {
    return `${place ? `${name}:${place.line}:${place.column}` : name}: ${severity}: ${text}`;
  });
  return lines.length > 0 ? [['Problems', lines]] : [];
}

/** Every line passes through `printable`, since names, messages and patterns all come from the user's files. */
export function runText(run: Run, { name, events, traces, colour }: TextOptions): string {
  const outputs = traces ? appenderSections(run) : destinationSections(run);
  const title = `${name}: ${count(events, 'event')} on ${describeTarget(run.host)}`;
  const sections: Section[] = [
    [title, outputs.length === 0 ? ['Nothing is written.'] : []],
    ...outputs,
    ...problemSections(run, name),
  ];
  return sections
    .map(([heading, lines]) => {
      const head = colour ? `\x1b[1m${printable(heading)}\x1b[22m` : printable(heading);
      return `${head}\n${lines.map((line) => (line === '' ? '\n' : `  ${printable(line)}\n`)).join('')}`;
    })
    .join('\n');
}
