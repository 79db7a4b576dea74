import path from 'node:path';
import { pathFrom } from '../paths';
import { printable } from '../terminal';
import { summaryOf } from './as-text';
import type { Problem, Report } from './report';

const COMMANDS = { error: 'error', warning: 'warning', hint: 'notice' } as const;

const escapeData = (text: string): string => printable(text.replace(/[%\r\n]/g, encodeURIComponent));
const escapeProperty = (text: string): string => escapeData(text).replace(/[:,]/g, encodeURIComponent);

function annotation(file: string, { code, severity, message, span }: Problem): string {
  // The runner takes columns only within one line.
  const columns = span.line === span.endLine ? `,col=${span.column},endColumn=${span.endColumn}` : '';
  const place = `file=${escapeProperty(file)},line=${span.line},endLine=${span.endLine}${columns}`;
  return `::${COMMANDS[severity]} ${place},title=${code}::${escapeData(message)}`;
}

/** Workflow commands. GitHub looks for a file from `workspace`, the root of the checkout. */
export function asGithub(report: Report, workspace: string): string {
  const annotations = report.files.flatMap(({ file, problems }) => {
    const inCheckout = pathFrom(workspace, file).replaceAll(path.sep, '/');
    return problems.map((problem) => annotation(inCheckout, problem));
  });
  const failures = report.failures.map((failure) => `::error::${escapeData(failure)}`);
  return `${[...annotations, ...failures, summaryOf(report)].join('\n')}\n`;
}
