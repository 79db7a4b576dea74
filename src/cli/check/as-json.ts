import { asJson } from '../terminal';
import type { Report } from './report';

export function asJsonList({ files }: Report): string {
  const diagnostics = files.flatMap(({ file, problems }) =>
    problems.map(({ code, severity, message, span, fixes }) => ({
      file,
      code,
      severity,
      message,
      ...span,
      fixes: fixes.map(({ title, safe, edits }) => ({
        title,
        safe,
        edits: edits.map(({ start, end, text }) => ({ start, end, text })),
      })),
    })),
  );
  return asJson(diagnostics);
}
