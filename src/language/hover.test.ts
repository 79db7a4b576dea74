import { expect, test } from 'vitest';
import { hover } from './language';
import { at, AUDIT, inAppender, inPattern } from './testing/cursor';

test.each([
  [inAppender('<maximum|FileSize value="1MB" />'), 'Default: 10MB'],
  [inAppender('<param name="Rolling|Style" value="Size" />'), 'Default: Composite'],
  [inAppender('<onlyFix|PartialEventData />', 'BufferingForwarding'), 'removed in log4net 3'],
  [inAppender('<datePattern value="yy|yyMM" />'), 'Prints as 202603'],
  ['<log4net><appender type="log4net.Appender.Rolling|FileAppender">', 'Rolling file'],
  ['<log4net><appender type="My.Sp|ecial, My">', 'another library'],
  ['<log4net><logger addi|tivity="false">', 'Default: true'],
  [`<log4net>${AUDIT}<root><level value="au|dit" />`, '45000: above INFO, below NOTICE'],
  [inAppender('<file value="a.log"/></appender><root><appender-ref ref="|A"/>'), 'File: a.log\nUsed by root.'],
  ['<log4net><root><appender-ref ref="|A"/>', 'No appender has this name'],
  [inPattern('%-5|p"'), 'on the right to 5'],
  [inPattern('|%zip"'), 'log4net drops this'],
  [inPattern('%d{H|H:mm}"'), 'Prints as 09:26'],
  [inPattern('%d{ABS|OLUTE}"'), 'stands for HH:mm:ss,fff'],
  [inPattern('%d{|q}"'), '.NET refuses'],
])('%s says %s', (marked, words) => {
  const { title, paragraphs } = hover(...at(marked))!;
  expect([title, ...paragraphs].join('\n')).toContain(words);
});

test('nothing is said outside log4net', () => {
  expect(hover(...at('<configuration><ro|ot /></configuration>'))).toBeUndefined();
});
