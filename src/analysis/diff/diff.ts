import { shortName } from '../../catalog/catalog';
import { newlineOf } from '../../config/host';
import { isWriter } from '../../config/lookup';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import type { Aspect, AspectValue } from './aspect';
import { aspectsOf } from './aspects';
import { assumptionsOf, foreignNotes } from './assumptions';
import type { Change, Diff, Pair } from './change';
import { formulaOfComponent } from './formulas';
import { closingOrderChanges, openingOrderChanges } from './life-cycle';
import { openLevelChanges, withOpenValues } from './open-values';
import { releaseChanges } from './releases';
import { repositoryChanges } from './repository';
import { Comparison } from './routing';
import { structureChanges } from './structure';
import { sharedBufferChanges, writeOrderChanges } from './write-order';

export type { Change, Diff, LoadedConfig };

type Aspects = Map<string, Aspect>;

/** The appenders that write, with what each does. Those that only forward show in the routing. */
function writersOf(config: LoadedConfig, acrossSystems: boolean): Map<AppenderConfig, Aspects> {
  const writers = config.configuration.appenders.filter(isWriter);
  return new Map(writers.map((appender) => [appender, aspectsOf(config, appender, acrossSystems)]));
}

const NOT_SET: AspectValue = { shown: '' };

/** A topic that only one appender has is no change, unless it is a foreign setting of two appenders of one type. */
function aspectChanges(name: string, before: Aspects, after: Aspects): Map<string, Change> {
  const sameType = before.get('type')?.key === after.get('type')?.key;
  const changes = new Map<string, Change>();
  for (const [topic, { kind, isForeign, impliedBy, sentence }] of new Map([...before, ...after])) {
    const old = before.get(topic);
    const now = after.get(topic);
    const isComparable = (old && now) || (sameType && isForeign);
    const isImplied = impliedBy?.some(
      (other) => before.get(other)?.key !== after.get(other)?.key && before.has(other) && after.has(other),
    );
    if (isComparable && !isImplied && old?.key !== now?.key)
      changes.set(topic.toLowerCase(), { kind, appender: name, text: sentence(name, old ?? NOT_SET, now ?? NOT_SET) });
  }
  return changes;
}

/** Pairs the appenders by name. Of those that are left, two that behave alike are one appender under a new name. */
function pairsOf(
  before: Map<AppenderConfig, Aspects>,
  after: Map<AppenderConfig, Aspects>,
  isSame: (old: AppenderConfig, now: AppenderConfig) => boolean,
): Pair[] {
  const left = new Map(before);
  const take = (fits: (entry: [AppenderConfig, Aspects]) => boolean): AppenderConfig | undefined => {
    const [found] = [...left].find(fits) ?? [];
    if (found) left.delete(found);
    return found;
  };
  const pairs = [...after.keys()].map((now): Pair => ({
    name: now.name,
    after: now,
    before: take(([old]) => old.name === now.name),
  }));
  // Renamed appenders that write alike may still differ in their filters or variables, so the closest fit goes first.
  for (const isClose of [isSame, () => true]) {
    for (const pair of pairs) {
      const now = pair.after;
      const aspects = now && after.get(now);
      if (!now || !aspects) continue;
      pair.before ??= take(
        ([old, oldAspects]) => aspectChanges('', oldAspects, aspects).size === 0 && isClose(old, now),
      );
    }
  }
  return [...pairs, ...[...left.keys()].map((old) => ({ name: old.name, before: old }))];
}

/** The appenders that fail to load in both configs. One that fails on a token may load once it is deployed. */
function failedPairsOf(before: LoadedConfig, after: LoadedConfig): Pair[] {
  const [old = [], now = []] = [before, after].map(({ configuration }) =>
    configuration.appenders.filter(({ state }) => state === 'failed'),
  );
  return now.map((one) => ({ name: one.name, before: old.find(({ name }) => name === one.name), after: one }));
}

function errorsOf({ configuration }: LoadedConfig): string[] {
  return configuration.notices
    .filter(({ severity, dormant }) => severity === 'error' && !dormant)
    .map(({ message }) => message);
}

function lineEndChange(before: LoadedConfig, after: LoadedConfig): Change[] {
  const [old, now] = [before, after].map(({ host }) => (newlineOf(host) === '\n' ? 'LF' : 'CRLF'));
  return old === now ? [] : [{ kind: 'format', text: `Lines end with ${now} in place of ${old}.` }];
}

/** Reports an appender that only one config has. That matters if events reach it, or if merely starting it does. */
function comingOrGoing(pair: Pair, aspects: Aspects | undefined, routing: Change[]): Change[] {
  const path = aspects?.get('path');
  if (routing.length === 0 && !path && (pair.before ?? pair.after)?.origin !== 'foreign') return [];
  const what = `${shortName(aspects?.get('type')?.shown ?? '')}${path ? ` for ${path.shown}` : ''}`;
  // A U is left out because it is mostly spoken as in UdpAppender.
  const article = /^[AEIO]/i.test(what) ? 'an' : 'a';
  const text = `${pair.name}, ${article} ${what}, ${pair.after ? 'is new' : 'no longer runs'}.`;
  return [{ kind: 'appender', text, appender: pair.name }, ...routing];
}

/**
 * What changes in who logs what, and where. Two spellings of one behaviour are no change. The answer has no change only
 * if the configs are shown to behave alike, under its `assumptions`.
 */
export function diffOf(before: LoadedConfig, after: LoadedConfig): Diff {
  const comparison = new Comparison(before, after, 'every level');
  const acrossSystems = before.host.os !== after.host.os;
  const old = writersOf(before, acrossSystems);
  const now = writersOf(after, acrossSystems);
  const pairs = pairsOf(old, now, (one, other) => formulaOfComponent(one, before) === formulaOfComponent(other, after));
  const named = pairs.flatMap((pair) => {
    const oldAspects = pair.before && old.get(pair.before);
    const newAspects = pair.after && now.get(pair.after);
    const routing = comparison.routingChanges(pair);
    if (!oldAspects || !newAspects) return comingOrGoing(pair, oldAspects ?? newAspects, routing);
    const onThisHost = aspectChanges(pair.name, oldAspects, newAspects);
    return [...routing, ...comparison.bufferingChanges(pair), ...withOpenValues(onThisHost, pair, before, after)];
  });
  const changes = [
    ...named,
    ...writeOrderChanges(comparison, pairs, (appender) =>
      JSON.stringify([...(now.get(appender) ?? [])].map(([, { key }]) => key)),
    ),
    ...openingOrderChanges(before, after, pairs),
    ...failedPairsOf(before, after).flatMap((pair) => withOpenValues(new Map(), pair, before, after)),
    ...openLevelChanges(before, after),
    ...(pairs.length > 0 ? lineEndChange(before, after) : []),
    ...repositoryChanges(before, after),
  ];
  // These compare structure, so almost any change above would set them off again, in vaguer words.
  if (changes.length === 0) changes.push(...sharedBufferChanges(comparison, pairs));
  if (changes.length === 0) changes.push(...closingOrderChanges(before, after, pairs));
  if (changes.length === 0) changes.push(...structureChanges(before, after, pairs));
  const ofReleases = releaseChanges(before, after);
  const weighing = (wanted: Change['weight']): Change[] => ofReleases.filter(({ weight }) => weight === wanted);
  const all = [...weighing('major'), ...changes, ...weighing('minor'), ...weighing('rare')];
  const oldErrors = errorsOf(before);
  const newErrors = errorsOf(after);
  const notes = [
    ...pairs.flatMap(({ before: one, name }) => (one && one.name !== name ? `${one.name} is now named ${name}.` : [])),
    ...newErrors.filter((error) => !oldErrors.includes(error)).map((error) => `New error: ${error}`),
    ...oldErrors.filter((error) => !newErrors.includes(error)).map((error) => `No longer an error: ${error}`),
  ];
  return {
    changes: all,
    notes: [...notes, ...foreignNotes(before, after)],
    assumptions: all.length > 0 ? [] : assumptionsOf(before, after),
  };
}

/** Compares only which events reach which appenders. It is quicker than `diffOf`. */
export function routingDiffOf(before: LoadedConfig, after: LoadedConfig): Change[] {
  const comparison = new Comparison(before, after, 'usual levels');
  const writer = ({ configuration }: LoadedConfig, name: string): AppenderConfig | undefined =>
    configuration.appenders.find((one) => one.name === name && isWriter(one));
  const names = new Set(
    [before, after].flatMap(({ configuration }) => configuration.appenders.map(({ name }) => name)),
  );
  return [...names].flatMap((name) =>
    comparison.routingChanges({ name, before: writer(before, name), after: writer(after, name) }),
  );
}
