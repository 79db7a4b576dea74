import type { RuleContext } from '../framework/context';
import { patternConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { escapesIn } from '../shared/escapes';
import { isHeaderOrFooter, patternsBySetting } from '../shared/patterns';
import { replaceBetween } from '../shared/replace';

/** In JSON an escape is meant to be printed, and beside other backslashes or before a letter it may be part of a path. */
function areSurelyEscapes(text: string, escapes: readonly RegExpExecArray[]): boolean {
  const backslashes = escapes.reduce((sum, { 0: escape }) => sum + escape.length / 2, 0);
  if (text.includes('"') || text.split('\\').length - 1 > backslashes) return false;
  return escapes.every(({ 0: escape, index }) => {
    const after = text.slice(index + escape.length);
    // A \n in the middle may be there to keep each event on one line.
    return escape === '\\r\\n' || (escape === '\\t' && !/^\w/.test(after)) || (escape === '\\n' && after === '');
  });
}

function* check(context: RuleContext): Iterable<Finding> {
  const patterns = patternsBySetting(context);
  for (const { setting } of context.settings) {
    const pattern = patterns.get(setting);
    const text = setting.text ?? '';
    if (!pattern?.isLayout && !isHeaderOrFooter(setting)) continue;
    const isLiteralText = (at: number): boolean =>
      pattern?.tokens.some(({ kind, start, end }) => kind === 'literal' && start <= at && at < end) ?? true;
    const escapes = escapesIn(text).filter(({ index }) => isLiteralText(index));
    const [found] = escapes;
    if (!found) continue;
    const lineEnd = pattern ? '%newline' : '\r\n';
    const repaired = escapes.reduceRight(
      (result, { 0: escape, index }) =>
        replaceBetween(result, index, index + escape.length, escape === '\\t' ? '\t' : lineEnd),
      text,
    );
    const remedy = found[0] === '\\t' ? '&#9;' : pattern ? '%newline' : '&#13;&#10;';
    yield {
      message: `log4net knows no backslash escapes, so ${found[0]} is printed as typed. Write ${remedy}.`,
      range: context.rangeWithin(setting, found.index, found.index + found[0].length),
      fixes: [safe(context.repairs.value(`Write ${remedy}`, setting, repaired), areSurelyEscapes(text, escapes))],
    };
  }
}

export const backslashEscape = defineRule({
  code: 'backslash-escape',
  topic: 'layouts',
  severity: 'warning',
  summary: '`\\n` and its like are printed as typed.',
  explanation:
    'A config is XML, not C#, so a backslash is an ordinary character in a pattern, a header or a footer. Write ' +
    "`%newline` for a line break in a pattern. Elsewhere use XML's character references: `&#13;&#10;` for a line " +
    'break, and `&#9;` for a tab.',
  examples: { faulty: patternConfig('%level\\t%message%newline'), sound: patternConfig('%level&#9;%message%newline') },
  inTransform: 'values',
  check,
});
