import { declaredEncodingProblem } from '../../xml/file-encoding';
import type { RuleContext } from '../framework/context';
import { consoleConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

function* check({ text, host }: RuleContext): Iterable<Finding> {
  const problem = declaredEncodingProblem(text, host);
  if (problem) yield { message: problem.message, range: problem.range };
}

export const unreadableEncoding = defineRule({
  code: 'unreadable-encoding',
  topic: 'document',
  severity: 'warning',
  summary: 'The chosen runtime does not know the encoding that the file declares.',
  explanation:
    'The XML parser decodes the file with the encoding that its first line names. .NET Framework knows the ' +
    'Windows code pages, but .NET knows them only after the application has registered ' +
    '`CodePagesEncodingProvider`. With an unknown encoding the file cannot be read, and log4net stays off. Save ' +
    'the file as UTF-8, and declare that.',
  examples: {
    faulty: `<?xml version="1.0" encoding="windows-1252"?>\n${consoleConfig()}`,
    sound: `<?xml version="1.0" encoding="utf-8"?>\n${consoleConfig()}`,
    host: { runtime: 'net' },
  },
  makesFileUnreadable: true,
  check,
});
