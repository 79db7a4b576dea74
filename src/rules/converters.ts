import { STRING_CONVERTERS } from '../catalog/converters';
import { findConverter, type PatternToken } from '../config/pattern';
import type { Finding } from './diagnostic';
import { nearest, type Guess } from './nearest';
import { patternsIn, spliced, type Pattern } from './patterns-in';
import { safe } from './repairs';
import type { Scope } from './scope';
import { windowsVariablesIn } from './unexpanded';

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

function meantBy(word: string, read: string, names: readonly string[]): Guess | undefined {
  const lower = word.toLowerCase();
  const known = names.find((name) => name.toLowerCase() === lower && name.length > 1) ?? OTHER_NAMES.get(lower);
  if (known) return names.includes(known) ? { name: known, certain: true } : undefined;
  const long = names.filter((name) => name.length > 3 && name !== read && name[0]?.toLowerCase() === lower[0]);
  const begun = lower.length >= 4 ? long.find((name) => name.startsWith(lower)) : undefined;
  return (
    (lower.length >= 4 ? nearest(word, long) : undefined) ??
    (begun === undefined ? undefined : { name: begun, certain: false })
  );
}

/** Letters that may well be meant as text after a converter, as in %nDate, %rms and %dateUTC. */
function isOwnText(read: string, rest: string, guess: Guess | undefined): boolean {
  if (read === 'n' || read === 'newline') return guess ? /^[A-Z]/.test(rest) && !guess.certain : rest !== 's';
  if (guess || read === '') return false;
  if (/^(ms|UTC|GMT)$/.test(rest)) return true;
  return !(read.length > 1 ? /^(s$|.[a-z]{2})/ : /^([a-z]{2}|[A-Z]{3})/).test(rest);
}

function adviseOnWord(word: string, read: string, { isLayout }: Pattern): string {
  if (word === 'aspnet') return 'The ASP.NET converters exist only on .NET Framework: use a %property{…} here.';
  if (word === 'env') return 'Write ${NAME} for an environment variable.';
  if (isLayout && findConverter(STRING_CONVERTERS, word))
    return `Only a PatternString has %${word}: set a property in code, and print it with %property{…}.`;
  return read.length > 1
    ? `Write %${read} alone, or put a space after it.`
    : 'Use a built-in converter, or register your own under that name.';
}

function misreadName(scope: Scope, pattern: Pattern, token: PatternToken): Finding | undefined {
  const { setting, text, names } = pattern;
  const read = token.kind === 'converter' ? token.name : '';
  const rest = /^[A-Za-z]*/.exec(text.slice(token.end))?.[0] ?? '';
  const word = read + rest;
  const start = token.end - read.length;
  const range = scope.within(setting, token.start, token.end + rest.length);
  if (word === '') {
    const double = scope.repairs.value('Write %%', setting, spliced(text, token.start, token.start, '%'));
    const remove = scope.repairs.value('Remove it', setting, spliced(text, token.start, token.end, ''));
    // As in %level%, written like a Windows variable: no percent sign is wanted there.
    const closesName = /%[-.\d]*[a-z]+$/i.test(text.slice(Math.max(0, token.start - 40), token.start));
    const advice = closesName ? 'A converter needs no closing %.' : 'Write %% to print a percent sign.';
    const message = `No converter follows this ${text.slice(token.start, token.end)}, so log4net drops it. ${advice}`;
    return { code: 'misread-converter', message, range, fixes: closesName ? [remove, double] : [double, remove] };
  }
  const guess = meantBy(word, read, names);
  if (rest === '' || isOwnText(read, rest, guess)) return undefined;

  const label = pattern.infoOf(token)?.label.toLowerCase() ?? `%${read}`;
  const prints = read
    ? `prints the ${label} (%${read}) and then the text "${rest}"`
    : `is no converter${pattern.isLayout ? '' : ' of a PatternString'}, and prints as "${word}"`;
  const meant = guess ?? (read.length > 1 && rest === 's' ? { name: read, certain: false } : undefined);
  const fix =
    meant && scope.repairs.value(`Use %${meant.name}`, setting, spliced(text, start, start + word.length, meant.name));
  return {
    code: 'misread-converter',
    message: `%${word} ${prints}. ${meant ? `Write %${meant.name}.` : adviseOnWord(word, read, pattern)}`,
    range,
    fixes: [fix && safe(fix, meant.certain)],
  };
}

/** An option after a space or in the wrong brackets: `%date {HH:mm}`, `%property(user)`. */
function strayOption(scope: Scope, { setting, text, infoOf }: Pattern, token: PatternToken): Finding | undefined {
  const name = infoOf(token)?.names[0] ?? '';
  const [found, option = ''] = /^(?: +\{|[([])([^%(){}[\]]+)[)\]}]/.exec(text.slice(token.end)) ?? [];
  const fits = name === 'property' || (name.endsWith('date') && /yy|dd|HH|ISO8601|ABSOLUTE/.test(option));
  if (!found || !fits) return undefined;
  const end = token.end + found.length;
  const right = `${text.slice(token.start, token.end)}{${option}}`;
  return {
    code: 'misread-converter',
    message: `An option must follow its converter directly and in braces, so "${found.trim()}" is printed as typed. Write ${right}.`,
    range: scope.within(setting, token.start, end),
    fixes: [scope.repairs.value(`Write ${right}`, setting, spliced(text, token.start, end, right))],
  };
}

export function* misreadConverters(scope: Scope): Iterable<Finding> {
  for (const pattern of patternsIn(scope)) {
    const variables = windowsVariablesIn(pattern.setting, pattern.isLayout);
    for (const token of pattern.tokens) {
      const hasOption = token.kind === 'converter' && token.end > token.nameStart + token.name.length;
      if (token.kind === 'literal' || hasOption) continue;
      if (variables.some(({ start, end }) => start <= token.start && token.start < end)) continue;
      const finding = misreadName(scope, pattern, token) ?? strayOption(scope, pattern, token);
      if (finding) yield finding;
    }
  }
}
