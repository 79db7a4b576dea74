import { absenceOf } from '../../catalog/absence';
import { existsIn } from '../../catalog/target';
import type { Host } from '../../config/host';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import { findConverter, type PatternToken } from '../../config/pattern';
import type { RuleContext } from '../framework/context';
import { patternConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import { nearest, type Guess } from '../shared/nearest';
import { patternsIn, type Pattern } from '../shared/patterns';
import { replaceBetween } from '../shared/replace';
import { expandsVariables, windowsVariablesIn } from '../shared/windows-variables';

/** Names from other logging libraries, and likely guesses, under the converter that does the job here. */
const OTHER_NAMES = new Map(
  Object.entries({
    message: 'msg mess',
    level: 'lvl levelname priority severity loglevel',
    exception: 'e ex exc throwable error',
    logger: 'loggername category name',
    thread: 'threadid threadname tid',
    date: 'd time datetime longdate now',
    newline: 'n nl crlf br',
    line: 'linenumber lineno',
    method: 'methodname func',
    type: 'classname',
    file: 'filename',
    username: 'user',
    processid: 'pid',
    property: 'p prop',
  }).flatMap(([name, others]) => others.split(' ').map((other): [string, string] => [other, name])),
);

/** Guesses which converter `word` was meant to be. `read` is the start of it that log4net takes for a converter. */
function meantBy(word: string, read: string, names: readonly string[]): Guess | undefined {
  const lower = word.toLowerCase();
  const known = names.find((name) => name.toLowerCase() === lower && name.length > 1) ?? OTHER_NAMES.get(lower);
  // A word from another library's patterns is only a guess, since code may register a converter under it.
  if (known) return names.includes(known) ? { name: known, certain: known.toLowerCase() === lower } : undefined;
  if (lower.length < 4) return undefined;
  const candidates = names.filter((name) => name.length > 3 && name !== read && name[0]?.toLowerCase() === lower[0]);
  const misspelled = nearest(word, candidates);
  if (misspelled) return misspelled;
  const abbreviated = candidates.find((name) => name.startsWith(lower));
  return abbreviated === undefined ? undefined : { name: abbreviated, certain: false };
}

/** Whether the letters `rest` may well be meant as text after a converter, as in %nDate, %rms and %dateUTC. */
function isOwnText(read: string, rest: string, guess: Guess | undefined): boolean {
  if (read === 'n' || read === 'newline') return guess ? /^[A-Z]/.test(rest) && !guess.certain : rest !== 's';
  if (guess || read === '') return false;
  if (/^(ms|UTC|GMT)$/.test(rest)) return true;
  const restOfWord = read.length > 1 ? /^(s$|.[a-z]{2})/ : /^([a-z]{2}|[A-Z]{3})/;
  return !restOfWord.test(rest);
}

/** Says why the host's build lacks the converter that `typed` begins with, if another build has it. */
function missingConverter(typed: string, { isLayout }: Pattern, host: Host): string | undefined {
  const name = /^[A-Za-z]+(-(cache|context|request|session))?/.exec(typed)?.[0] ?? '';
  const converter = findConverter(isLayout ? LAYOUT_CONVERTERS : STRING_CONVERTERS, name);
  return converter && !existsIn(converter, host) ? `%${name} ${absenceOf(converter, host).says}.` : undefined;
}

/** Advice for a word that resembles no converter. */
function adviseOnWord(word: string, read: string, { isLayout }: Pattern, host: Host): string {
  if (word === 'aspnet') return 'The ASP.NET converters exist only on .NET Framework: use a %property{…} here.';
  if (word === 'env' && expandsVariables(host)) return 'Write ${NAME} for an environment variable.';
  if (isLayout && findConverter(STRING_CONVERTERS, word))
    return `Only a PatternString has %${word}: set a property in code, and print it with %property{…}.`;
  return read.length > 1
    ? `Write %${read} alone, or put a space after it.`
    : 'Use a built-in converter, or register your own under that name.';
}

/** A percent sign that no name follows. */
function strayPercent(context: RuleContext, { setting, text }: Pattern, { start, end }: PatternToken): Finding {
  const double = context.repairs.value('Write %%', setting, replaceBetween(text, start, start, '%'));
  const remove = context.repairs.value('Remove it', setting, replaceBetween(text, start, end, ''));
  // In %level%, which is written like a Windows variable, no percent sign is wanted.
  const closesName = /%[-.\d]*[a-z]+$/i.test(text.slice(Math.max(0, start - 40), start));
  const advice = closesName ? 'A converter needs no closing %.' : 'Write %% to print a percent sign.';
  return {
    message: `No converter follows this ${text.slice(start, end)}, so log4net drops it. ${advice}`,
    range: context.rangeWithin(setting, start, end),
    fixes: closesName ? [remove, double] : [double, remove],
  };
}

function misreadName(context: RuleContext, pattern: Pattern, token: PatternToken): Finding | undefined {
  const { setting, text, names } = pattern;
  const read = token.kind === 'converter' ? token.name : '';
  const rest = /^[A-Za-z]*/.exec(text.slice(token.end))?.[0] ?? '';
  const word = read + rest;
  if (word === '') return strayPercent(context, pattern, token);
  if (rest === '') return undefined;
  const missing = missingConverter(text.slice(token.end - read.length), pattern, context.host);
  const guess = meantBy(word, read, names);
  if (!missing && isOwnText(read, rest, guess)) return undefined;

  const label = pattern.infoOf(token)?.label.toLowerCase() ?? `%${read}`;
  const effect = read
    ? `prints the ${label} (%${read}) and then the text "${rest}"`
    : `is no converter${pattern.isLayout ? '' : ' of a PatternString'}, and prints as "${word}"`;
  const range = context.rangeWithin(setting, token.start, token.end + rest.length);
  if (missing) return { message: `%${word} ${effect}. ${missing}`, range };
  const isPlural = read.length > 1 && rest === 's';
  const meant = guess ?? (isPlural ? { name: read, certain: false } : undefined);
  if (!meant) return { message: `%${word} ${effect}. ${adviseOnWord(word, read, pattern, context.host)}`, range };
  const corrected = replaceBetween(text, token.end - read.length, token.end + rest.length, meant.name);
  return {
    message: `%${word} ${effect}. Write %${meant.name}.`,
    range,
    fixes: [safe(context.repairs.value(`Use %${meant.name}`, setting, corrected), meant.certain)],
  };
}

/** An option after a space or in the wrong brackets: `%date {HH:mm}`, `%property(user)`. */
function strayOption(
  context: RuleContext,
  { setting, text, infoOf }: Pattern,
  token: PatternToken,
): Finding | undefined {
  const name = infoOf(token)?.names[0] ?? '';
  const [found, option = ''] = /^(?: +\{|[([])([^%(){}[\]]+)[)\]}]/.exec(text.slice(token.end)) ?? [];
  const fits = name === 'property' || (name.endsWith('date') && /yy|dd|HH|ISO8601|ABSOLUTE/.test(option));
  if (!found || !fits) return undefined;
  const end = token.end + found.length;
  const right = `${text.slice(token.start, token.end)}{${option}}`;
  return {
    message: `An option must follow its converter directly and in braces, so "${found.trim()}" is printed as typed. Write ${right}.`,
    range: context.rangeWithin(setting, token.start, end),
    fixes: [context.repairs.value(`Write ${right}`, setting, replaceBetween(text, token.start, end, right))],
  };
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const pattern of patternsIn(context)) {
    const variables = windowsVariablesIn(pattern.setting, pattern.isLayout);
    for (const token of pattern.tokens) {
      const hasOption = token.kind === 'converter' && token.end > token.nameStart + token.name.length;
      if (token.kind === 'literal' || hasOption) continue;
      if (variables.some(({ start, end }) => start <= token.start && token.start < end)) continue;
      const finding = misreadName(context, pattern, token) ?? strayOption(context, pattern, token);
      if (finding) yield finding;
    }
  }
}

export const misreadConverter = defineRule({
  code: 'misread-converter',
  topic: 'layouts',
  severity: 'warning',
  summary: 'A name after `%` is not read as it was meant: `%msg` is `%m` and the text `sg`.',
  explanation:
    'After a `%`, log4net takes the longest converter name that fits, and prints the remaining letters as text. ' +
    'Many converters have a name of one letter, so a misspelled or foreign name is rarely refused: it prints ' +
    'something else. An option must follow its converter at once, in braces.',
  examples: { faulty: patternConfig('%level %msg%newline'), sound: patternConfig('%level %message%newline') },
  inTransform: 'values',
  check,
});
