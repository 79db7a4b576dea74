import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { dateFormatsIn, printDate, rewriteFormat } from '../shared/date-formats';

/** Any other word may be a placeholder, or hold specifiers that are meant, or those of another language. */
const EXTENSION = /^\.(log|txt|csv|xml|json|html?)$/i;

function* check(context: RuleContext): Iterable<Finding> {
  for (const format of dateFormatsIn(context)) {
    if (format.kind !== 'custom') continue;
    for (const { word, start, end } of format.mangledWords) {
      const { range, fix } = rewriteFormat(context, format, `Write '${word}'`, `'${word}'`, { start, end });
      yield {
        message: `Letters of ${word} are taken for parts of the date, so it comes out as "${printDate(context, word)}". Put it in quotes: '${word}'.`,
        range,
        fixes: [safe(fix, EXTENSION.test(word) && end === format.text.length)],
      };
    }
  }
}

function dailyFiles(datePattern: string): string {
  return appenderConfig(
    'RollingFileAppender',
    '<file value="app-" />',
    '<rollingStyle value="Date" />',
    `<datePattern value="${datePattern}" />`,
    '<staticLogFileName value="false" />',
  );
}

export const unquotedDateLiteral = defineRule({
  code: 'unquoted-date-literal',
  topic: 'layouts',
  severity: 'warning',
  summary: 'Letters of a word in a date format are taken for parts of the date.',
  explanation:
    'A date format goes to `DateTime.ToString`, which replaces every letter that it knows, even inside a word. ' +
    'The `g` of `.log` stands for the era, and the `t` of `.txt` for the first letter of AM or PM. Put fixed text ' +
    'in single quotes.',
  examples: { faulty: dailyFiles('yyyyMMdd.log'), sound: dailyFiles("yyyyMMdd'.log'") },
  inTransform: 'values',
  check,
});
