import type { PatternToken } from '../../config/pattern';
import type { Finding } from './diagnostic';
import { nearest, type Guess } from './nearest';
import { patternsIn, spliced, type Pattern } from './patterns-in';
import { safe } from './repairs';
import type { Scope } from './scope';
import { windowsVariablesIn } from './values';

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

function misreading(scope: Scope, pattern: Pattern, token: PatternToken): Finding | undefined {
  const { setting, text, names } = pattern;
  if (token.kind === 'literal' || (token.kind === 'converter' && token.end > token.nameStart + token.name.length))
    return undefined;
  const read = token.kind === 'converter' ? token.name : '';
  const rest = /^[A-Za-z]*/.exec(text.slice(token.end))?.[0] ?? '';
  const word = read + rest;
  const start = token.end - read.length;
  const range = scope.within(setting, token.start, token.end + rest.length);
  if (word === '') {
    const fix = scope.repairs.value('Write %%', setting, spliced(text, token.start, token.start, '%'));
    const message = `No converter follows this ${text.slice(token.start, token.end)}, so log4net drops it. Write %% to print a percent sign.`;
    return { code: 'misread-converter', message, range, fixes: [fix] };
  }
  if (rest === '') return undefined;

  const guess = meantBy(word, read, names);
  // Text often follows a line break or a unit follows a time, as in %nDate and %rms.
  const isLineBreak = pattern.infoOf(token)?.names[0] === 'newline';
  const isOwnWord = isLineBreak
    ? !guess || (/^[A-Z]/.test(rest) && !guess.certain)
    : read.length > 1 || !/^[a-z]{2}/.test(rest) || word === 'rms';
  if (read !== '' && (isLineBreak ? isOwnWord : !guess && isOwnWord)) return undefined;
  const label = pattern.infoOf(token)?.label.toLowerCase() ?? `%${read}`;
  const prints = read
    ? `prints the ${label} (%${read}) and then the text "${rest}"`
    : `is no converter${pattern.isLayout ? '' : ' of a PatternString'}, and prints as "${word}"`;
  const fix =
    guess && scope.repairs.value(`Use %${guess.name}`, setting, spliced(text, start, start + word.length, guess.name));
  return {
    code: 'misread-converter',
    message: `%${word} ${prints}. ${guess ? `Write %${guess.name}.` : 'Use a built-in converter, or register your own under that name.'}`,
    range,
    fixes: [fix && safe(fix, guess.certain)],
  };
}

export function* misreadConverters(scope: Scope): Iterable<Finding> {
  for (const pattern of patternsIn(scope)) {
    const variables = pattern.isLayout ? [] : windowsVariablesIn(pattern.text);
    for (const token of pattern.tokens) {
      if (variables.some(({ start, end }) => start <= token.start && token.start < end)) continue;
      const finding = misreading(scope, pattern, token);
      if (finding) yield finding;
    }
  }
}
