import { newlineOf } from '../../config/host';
import { isWriter } from '../../config/lookup';
import type { AppenderConfig, LoadedConfig } from '../../config/model';
import type { Aspect, AspectValue } from './aspect';
import { aspectsOf } from './aspects';
import type { Change, Diff, Pair } from './change';
import { Comparison } from './routing';

export type { Change, Diff, LoadedConfig };

type Aspects = Map<string, Aspect>;

/** The appenders that write, with what each does. Those that only forward show in the routing. */
function writersOf(config: LoadedConfig): Map<AppenderConfig, Aspects> {
  const writers = config.configuration.appenders.filter(isWriter);
  return new Map(writers.map((appender) => [appender, aspectsOf(config, appender)]));
}

const NOT_SET: AspectValue = { shown: '' };

/** A topic that only one appender has is no change, unless it is a foreign setting of two appenders of one type. */
function aspectChanges(name: string, before: Aspects, after: Aspects): Change[] {
  const sameType = before.get('type')?.key === after.get('type')?.key;
  return [...new Map([...before, ...after])].flatMap(([topic, { kind, isForeign, sentence }]) => {
    const old = before.get(topic);
    const now = after.get(topic);
    const isComparable = (old && now) || (sameType && isForeign);
    if (!isComparable || old?.key === now?.key) return [];
    return { kind, appender: name, text: sentence(name, old ?? NOT_SET, now ?? NOT_SET) };
  });
}

/** Pairs the appenders by name. Of those that are left, two that behave alike are one appender under a new name. */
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
  const old = writersOf(before);
  const now = writersOf(after);
  const pairs = pairsOf(old, now);
  const changes = pairs.flatMap((pair) => {
    const oldAspects = pair.before && old.get(pair.before);
    const newAspects = pair.after && now.get(pair.after);
    const routing = comparison.routingChanges(pair);
    if (oldAspects && newAspects)
      return [...routing, ...comparison.bufferingChanges(pair), ...aspectChanges(pair.name, oldAspects, newAspects)];
    // An appender that comes or goes matters only if some event reaches it.
    if (routing.length === 0) return [];
    const aspects = oldAspects ?? newAspects;
    const path = aspects?.get('path');
    const what = `${aspects?.get('type')?.shown}${path ? ` for ${path.shown}` : ''}`;
    const text = newAspects ? `${pair.name}, a ${what}, is new.` : `${pair.name}, a ${what}, no longer runs.`;
    return [{ kind: 'appender', text, appender: pair.name } as const, ...routing];
  });
  const oldErrors = errorsOf(before);
  const newErrors = errorsOf(after);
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

/** Compares only which events reach which appenders. It is quicker than `diffOf`. */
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
