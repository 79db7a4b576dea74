import { styleText } from 'node:util';
import { count } from '../..';
import { printable } from '../terminal';
import { countOf, type FileReport, type Problem, type Report } from './report';

const COLOURS = { error: 'red', warning: 'yellow', hint: 'cyan' } as const;

function problemBlock(
  file: string,
  { code, severity, message, span, excerpt, fixes }: Problem,
  colour: boolean,
): string {
  const paint = (text: string): string => (colour ? styleText(COLOURS[severity], text) : text);
  const gutter = ' '.repeat(String(span.line).length);
  const fix = fixes.find(({ safe }) => safe);
  return [
    `${printable(file)}:${span.line}:${span.column}: ${paint(`${severity} ${code}`)}: ${printable(message)}`,
    `  ${span.line} | ${excerpt.source}`,
    `  ${gutter} | ${paint(excerpt.marker)}`,
    ...(fix ? [`  ${gutter} = --fix: ${printable(fix.title)}`] : []),
  ].join('\n');
}

export function fixedLines({ file, fixed }: FileReport): string[] {
  return fixed.map(({ code, title, line }) => printable(`${file}:${line}: fixed ${code}: ${title}`));
}

export function summaryOf(report: Report): string {
  const { files, failures } = report;
  const counts = (['error', 'warning', 'hint'] as const)
    .filter((severity) => countOf(report, severity) > 0)
    .map((severity) => count(countOf(report, severity), severity));
  const fixed = files.flatMap((file) => file.fixed).length;
  const fixable = files.flatMap(({ problems }) => problems).filter(({ fixes }) => fixes.some(({ safe }) => safe));
  return [
    fixed > 0 && `Fixed ${count(fixed, 'problem')}.`,
    `${counts.join(', ') || 'No problems'} in ${count(files.length, 'file')}.`,
    fixable.length > 0 && `--fix repairs ${fixable.length}.`,
    failures.length > 0 && `Gave up on ${count(failures.length, 'file')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function asText(report: Report, colour: boolean): string {
  if (report.files.length === 0) return '';
  const blocks = report.files.flatMap((entry) => [
    fixedLines(entry).join('\n'),
    ...entry.problems.map((problem) => problemBlock(entry.file, problem, colour)),
  ]);
  return `${[...blocks.filter(Boolean), summaryOf(report)].join('\n\n')}\n`;
}
