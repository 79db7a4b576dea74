import type { Host } from '../config/host';
import { readConfiguration } from '../config/read';
import { unknownsIn, unknownsOf } from '../config/unknowns';
import { listOf } from '../text/phrase';
import type { Code } from './codes';
import type { Diagnostic } from './diagnostic';
import { RuleContext } from './framework/context';
import type { Fix } from './framework/fix';
import { appenderAt, settingAt } from './framework/places';
import { placedTokens, sparingTokens, touches } from './framework/token-places';
import { hostWith, trialsOf, type Trial } from './framework/trial-values';

// No rule needs to know what is unknown. The rules run on the config with several values in place of each unknown, and
// a verdict is a fact only if it comes out the same each time.

/** Runs all the rules on one reading of a config. */
export type Judge = (context: RuleContext) => Diagnostic[];

/** Four rounds give two unknowns of two values all their combinations. */
const FEWEST_ROUNDS = 4;
const MOST_ROUNDS = 32;
const MILDEST_FIRST = ['hint', 'warning', 'error'];

/** These compare values or point at a part of one, so they may cover a token without judging it. */
const MAY_COVER_TOKEN: readonly Code[] = ['shared-file', 'needs-host-value'];

function readOn({ text, configuration, fileName, surroundings }: RuleContext, host: Host): RuleContext {
  return new RuleContext(text, readConfiguration(configuration.document, host), host, fileName, surroundings);
}

/** The values of each round, without a round that repeats another. */
function roundsOf(trials: readonly Trial[]): string[][] {
  const longest = Math.max(...trials.map(({ values }) => values.length));
  const rounds = new Map<string, string[]>();
  for (let round = 0; round < Math.min(MOST_ROUNDS, Math.max(FEWEST_ROUNDS, 2 * longest)); round++) {
    // At first all unknowns move in step, and then each is one ahead of its neighbour.
    const lead = round < longest ? 0 : 1;
    const values = trials.map(({ values }, index) => values[(round + lead * index) % values.length] ?? '');
    rounds.set(values.join('\0'), values);
  }
  return [...rounds.values()];
}

/** Puts the config's own spelling back where a message quotes a value that was made up. */
function respelled(diagnostic: Diagnostic, trials: readonly Trial[], values: readonly string[]): Diagnostic {
  function respell(text: string): string {
    for (const [index, { word, written }] of trials.entries()) {
      const value = values[index] ?? '';
      if (value.includes(word)) text = text.replaceAll(value, () => written).replaceAll(word, () => written);
    }
    return text;
  }
  const fixes = diagnostic.fixes.map((fix) => ({ ...fix, title: respell(fix.title) }));
  return { ...diagnostic, message: respell(diagnostic.message), fixes };
}

const editsKey = (fix: Fix): string => JSON.stringify(fix.edits());

/** What two rounds agree on. A fix stays only if it makes the same edits in both, so it writes no value that was made up. */
function agreed(ours: Diagnostic[], theirs: Diagnostic[]): Diagnostic[] {
  const keyOf = ({ code, range, message }: Diagnostic): string => `${code} ${range.start} ${message}`;
  const twins = new Map(theirs.map((diagnostic) => [keyOf(diagnostic), diagnostic]));
  return ours.flatMap((diagnostic) => {
    const twin = twins.get(keyOf(diagnostic));
    if (!twin) return [];
    const isMilder = MILDEST_FIRST.indexOf(twin.severity) < MILDEST_FIRST.indexOf(diagnostic.severity);
    const fixes = diagnostic.fixes.flatMap((fix) => {
      const same = twin.fixes.find((other) => other.title === fix.title && editsKey(other) === editsKey(fix));
      return same ? [{ ...fix, safe: fix.safe && same.safe }] : [];
    });
    return [{ ...diagnostic, severity: isMilder ? twin.severity : diagnostic.severity, fixes }];
  });
}

/** The verdicts that hold whatever the tokens and the converters from other libraries stand for. */
function whateverIsDeployed(context: RuleContext, judge: Judge): Diagnostic[] {
  const trials = trialsOf(context, ['token', 'converter', 'type']);
  if (trials.length === 0) return judge(context);
  const writesWord = (fix: Fix): boolean =>
    fix.edits().some(({ text }) => trials.some(({ word }) => text.includes(word)));
  return roundsOf(trials)
    .map((values) =>
      judge(readOn(context, hostWith(context.host, trials, values))).map((one) => respelled(one, trials, values)),
    )
    .reduce(agreed)
    .map((diagnostic) => ({ ...diagnostic, fixes: diagnostic.fixes.filter((fix) => !writesWord(fix)) }));
}

/** The unset values that are nearest to a diagnostic: those of its setting, or of its appender, or else all. */
function nearestTrials(context: RuleContext, { range }: Diagnostic, trials: Trial[]): Trial[] {
  const appender = appenderAt(context, range);
  const scopes = [unknownsOf(settingAt(context, range)?.setting), appender ? unknownsIn(appender) : []];
  const found = scopes.map((scope) => trials.filter((trial) => scope.some(({ name }) => name === trial.name)));
  return found.find((some) => some.length > 0) ?? trials;
}

/**
 * A variable may really be unset, so a verdict that goes away once it is set is kept, and says so. It stays an error
 * where log4net then reports one.
 */
function markingUnset(context: RuleContext, judge: Judge): Diagnostic[] {
  const diagnostics = whateverIsDeployed(context, judge);
  const trials = trialsOf(context, ['env', 'property', 'appSetting']);
  if (trials.length === 0 || diagnostics.every(({ lookup }) => lookup)) return diagnostics;
  const values = trials.map((trial) => trial.values[0] ?? '');
  const whenSet = whateverIsDeployed(readOn(context, hostWith(context.host, trials, values)), judge);
  const lasting = new Set(whenSet.map(({ code, range }) => `${code} ${range.start}`));
  return diagnostics.map((diagnostic) => {
    const { code, range, message, severity, lookup } = diagnostic;
    if (lookup || lasting.has(`${code} ${range.start}`)) return diagnostic;
    const names = listOf(nearestTrials(context, diagnostic, trials).map(({ name }) => name));
    return {
      ...diagnostic,
      severity: severity === 'error' ? 'error' : 'hint',
      message: `${message} This is with ${names} unset.`,
      fixes: [],
    };
  });
}

/** Judges a config so that no verdict takes a stand-in for a fact, and no fix touches a deployment token. */
export function judgeAroundUnknowns(context: RuleContext, judge: Judge): Diagnostic[] {
  const tokens = placedTokens(context);
  const diagnostics = markingUnset(context, judge);
  if (tokens.length === 0) return diagnostics;
  return diagnostics.flatMap((diagnostic) => {
    const covered = MAY_COVER_TOKEN.includes(diagnostic.code)
      ? []
      : tokens.filter((token) => touches(diagnostic.range, token));
    if (covered.some(({ name }) => !context.host.tokens.has(name))) return [];
    const caveat =
      covered.length > 0 ? ` This is with the test value of ${listOf(covered.map(({ name }) => name))}.` : '';
    const fixes = sparingTokens(diagnostic.fixes, tokens, context.text);
    return [{ ...diagnostic, message: diagnostic.message + caveat, fixes }];
  });
}
