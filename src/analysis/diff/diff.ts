import { newlineOf } from '../../config/host';
import { isWriter } from '../../config/lookup';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import { aspectsOf, FOREIGN_SETTING, type Aspect } from './aspects';
import type { Change, Diff, Pair } from './change';
import { Comparison } from './routing';

export type { Change, Diff, LoadedConfig };

type Aspects = Map<string, Aspect>;

/** The appenders that write, with what each does. Those that only forward show in the routing. */
function writersOf(side: LoadedConfig): Map<AppenderConfig, Aspects> {
  const writers = side.configuration.appenders.filter(isWriter);
  return new Map(writers.map((appender) => [appender, aspectsOf(side, appender)]));
}

function aspectChanges(name: string, before: Aspects, after: Aspects): Change[] {
  const sameType = before.get('type')?.key === after.get('type')?.key;
  return [...new Map([...before, ...after])].flatMap(([topic, { kind, sentence }]) => {
    const [old, now] = [before.get(topic), after.get(topic)];
    const isComparable = (old && now) || (sameType && topic.startsWith(FOREIGN_SETTING));
    if (!isComparable || old?.key === now?.key) return [];
    return { kind, appender: name, text: sentence(name, old?.shown ?? '', now?.shown ?? '') };
  });
}

/** By name; of those that are left, two that do the same are one appender under a new name. */
function pairsOf(before: Map<AppenderConfig, Aspects>, after: Map<AppenderConfig, Aspects>): Pair[] {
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
  for (const pair of pairs) {
    const aspects = pair.after && after.get(pair.after);
    pair.before ??= take(([, old]) => aspects !== undefined && aspectChanges('', old, aspects).length === 0);
  }
  return [...pairs, ...[...left.keys()].map((old) => ({ name: old.name, before: old }))];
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

function rendererChange(before: LoadedConfig, after: LoadedConfig): Change[] {
  const [old, now] = [before, after].map(({ configuration }) =>
    configuration.renderers
      .map(({ renderedClass, renderingClass }) => `${renderingClass} for ${renderedClass}`)
      .sort()
      .join('; '),
  );
  return old === now
    ? []
    : [{ kind: 'format', text: `The renderers change from ${old || 'none'} to ${now || 'none'}.` }];
}

/** What changes in who logs what, and where. Two spellings of one behaviour are no change. */
export function diffOf(before: LoadedConfig, after: LoadedConfig): Diff {
  const comparison = new Comparison(before, after);
  const [old, now] = [writersOf(before), writersOf(after)];
  const pairs = pairsOf(old, now);
  const changes = pairs.flatMap((pair) => {
    const [was, is] = [pair.before && old.get(pair.before), pair.after && now.get(pair.after)];
    const routing = comparison.routingChanges(pair);
    if (was && is) return [...routing, ...comparison.bufferingChanges(pair), ...aspectChanges(pair.name, was, is)];
    const own = was ?? is;
    const what = `${own?.get('type')?.shown}${own?.has('path') ? ` for ${own.get('path')?.shown}` : ''}`;
    const text = is ? `${pair.name}, a ${what}, is new.` : `${pair.name}, a ${what}, no longer runs.`;
    return routing.length > 0 ? [{ kind: 'appender', text, appender: pair.name } as const, ...routing] : [];
  });
  const [oldErrors, newErrors] = [errorsOf(before), errorsOf(after)];
  const notes = [
    ...pairs.flatMap(({ before: one, name }) => (one && one.name !== name ? `${one.name} is now named ${name}.` : [])),
    ...newErrors.filter((error) => !oldErrors.includes(error)).map((error) => `New error: ${error}`),
    ...oldErrors.filter((error) => !newErrors.includes(error)).map((error) => `No longer an error: ${error}`),
  ];
  return {
    changes: [...changes, ...(pairs.length > 0 ? lineEndChange(before, after) : []), ...rendererChange(before, after)],
    notes,
  };
}

/** Only who logs what where, which is quicker. */
export function routingDiffOf(before: LoadedConfig, after: LoadedConfig): Change[] {
  const comparison = new Comparison(before, after);
  const writer = ({ configuration }: LoadedConfig, name: string): AppenderConfig | undefined =>
    configuration.appenders.find((one) => one.name === name && isWriter(one));
  const names = new Set(
    [before, after].flatMap(({ configuration }) => configuration.appenders.map(({ name }) => name)),
  );
  return [...names].flatMap((name) =>
    comparison.routingChanges({ name, before: writer(before, name), after: writer(after, name) }),
  );
}
