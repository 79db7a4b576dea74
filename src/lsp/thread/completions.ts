import { CompletionItemKind, InsertTextFormat, type CompletionItem, type Position } from 'vscode-languageserver';
import { language } from '../..';
import type { Job } from '../model';
import { cursorIn } from './source';

const KINDS: Record<language.Completion['kind'], CompletionItemKind> = {
  element: CompletionItemKind.Struct,
  attribute: CompletionItemKind.Field,
  setting: CompletionItemKind.Property,
  type: CompletionItemKind.Class,
  value: CompletionItemKind.EnumMember,
  appender: CompletionItemKind.Reference,
  converter: CompletionItemKind.Function,
};

/** Does for an editor without snippets what others do: it drops the stops, and indents and ends lines as the file does. */
function withoutSnippet(snippet: string, text: string, offset: number): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const line = text.slice(text.lastIndexOf(lineEnd.slice(-1), offset - 1) + 1, offset);
  const indent = /^[ \t]*/.exec(line)?.[0] ?? '';
  const step = /^[ \t]+(?=<)/m.exec(text)?.[0] ?? '  ';
  return snippet
    .replace(/\$\d/g, '')
    .replaceAll('\t', step)
    .replaceAll('\n', lineEnd + indent);
}

export function completions(
  job: Job,
  position: Position,
  { hasSnippets, trigger }: { hasSnippets: boolean; trigger?: string },
): CompletionItem[] {
  const cursor = cursorIn(job, position);
  if (!cursor) return [];
  const { places, source, offset } = cursor;
  const found = language.complete(source, offset, job.project?.surroundings.project?.loggers);
  // A space opens the list only inside a tag; elsewhere it is indentation.
  const offers = trigger === ' ' ? found.filter(({ kind }) => kind === 'attribute') : found;
  return offers.map(({ label, kind, detail, help, range, text, isSnippet, filter }, index) => ({
    label,
    kind: KINDS[kind],
    detail,
    documentation: help,
    filterText: filter,
    sortText: String(index).padStart(5, '0'),
    insertTextFormat: isSnippet && hasSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
    textEdit: {
      range: places.rangeOf(range),
      newText: isSnippet && !hasSnippets ? withoutSnippet(text, source.text, offset) : text,
    },
  }));
}
