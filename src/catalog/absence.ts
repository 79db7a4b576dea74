import { rowOf, type Behaviour } from './behaviours/behaviours';
import type { Span } from './behaviours/row';
import { assemblyRuntimeOf, describeBound, isOlder, isRecorded, versionOf } from './releases';
import { existsIn, type Target } from './target';

/** Why a build lacks a type, a setting or a converter. */
export interface Absence {
  /** It is the runtime if the same release has the entry on .NET Framework, or if no release has it on .NET. */
  cause: 'release' | 'runtime';
  /** The rest of a sentence that starts with the entry's name, such as "came with log4net 2.0.16". */
  says: string;
}

function absenceIn(spans: readonly Span[], isOnFramework: boolean, { log4net, runtime }: Target): Absence {
  const own = spans.find((span) => (span.runtime ?? runtime) === runtime);
  const coming = own?.since && isOlder(log4net, own.since) ? describeBound(own.since) : undefined;
  if (isOnFramework) {
    const says = coming
      ? `is not in the .NET build of log4net ${versionOf(log4net)}; that build has it from ${coming} on`
      : 'is only in the .NET Framework build of log4net';
    return { cause: 'runtime', says };
  }
  if (coming)
    return { cause: 'release', says: `came with log4net ${coming}${own?.runtime === 'net' ? ' on .NET' : ''}` };
  const { since, until } = own ?? spans[0] ?? {};
  if (until && !isOlder(log4net, until))
    return { cause: 'release', says: `was removed in log4net ${describeBound(until)}` };
  return {
    cause: 'runtime',
    says: `is only in the .NET Framework build of log4net${since ? `, from ${since} on` : ''}`,
  };
}

/** Says why the target's build lacks an entry of the catalog, and marks what no recording of that release shows. */
export function absenceOf(entry: { requires?: Behaviour }, target: Target): Absence {
  const row = entry.requires && rowOf(entry.requires);
  const spans = row ? [row, ...(row.also ?? [])] : [];
  const isOnFramework = existsIn(entry, { ...target, runtime: 'netfx' });
  const { cause, says } = absenceIn(spans, isOnFramework, { ...target, runtime: assemblyRuntimeOf(target) });
  return { cause, says: isRecorded(target.log4net) ? says : `${says} (${target.log4net} was not recorded)` };
}
