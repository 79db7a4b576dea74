import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { name, version } from '../../../package.json';
import { RULES } from '../..';
import { pathFrom, rootFor } from '../paths';
import { asJson } from '../terminal';
import type { Span } from '../../api/results/check';
import type { Problem, Report } from './report';

const LEVELS = { error: 'error', warning: 'warning', hint: 'note' } as const;
const CODES = Object.keys(RULES);

/** In a message, single braces mark a placeholder (SARIF 2.1.0, §3.11.5). */
const escaped = (text: string): string => text.replace(/[{}]/g, '$&$&');

/** Relative to the repository's root, where code scanning looks for it, unless the file is on another drive. */
function uriOf(file: string): string {
  const relative = pathFrom(rootFor(file), file);
  return path.isAbsolute(relative)
    ? pathToFileURL(file).href
    : relative.split(path.sep).map(encodeURIComponent).join('/');
}

function regionOf({ line, column, endLine, endColumn }: Span): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function resultOf(uri: string, { code, severity, message, span, fixes }: Problem): object {
  const artifactLocation = { uri };
  return {
    ruleId: code,
    ruleIndex: CODES.indexOf(code),
    level: LEVELS[severity],
    message: { text: escaped(message) },
    locations: [{ physicalLocation: { artifactLocation, region: regionOf(span) } }],
    fixes: fixes.map(({ title, safe, edits }) => ({
      description: { text: escaped(title) },
      artifactChanges: [
        {
          artifactLocation,
          replacements: edits.map((edit) => ({
            deletedRegion: regionOf(edit.span),
            insertedContent: { text: edit.text },
          })),
        },
      ],
      properties: { safe },
    })),
  };
}

export function asSarif({ files, failures }: Report): string {
  const rules = Object.entries(RULES).map(([id, { severity, summary }]) => {
    const text = escaped(summary.replaceAll('`', ''));
    return {
      id,
      shortDescription: { text },
      fullDescription: { text },
      help: { text, markdown: escaped(summary) },
      defaultConfiguration: { level: LEVELS[severity] },
    };
  });
  const run = {
    tool: { driver: { name, version, rules } },
    invocations: [
      {
        executionSuccessful: failures.length === 0,
        toolExecutionNotifications: failures.map((text) => ({ level: 'error', message: { text: escaped(text) } })),
      },
    ],
    columnKind: 'utf16CodeUnits',
    newlineSequences: ['\r\n', '\n', '\r'],
    results: files.flatMap(({ file, problems }) => {
      const uri = uriOf(file);
      return problems.map((problem) => resultOf(uri, problem));
    }),
  };
  return asJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}
