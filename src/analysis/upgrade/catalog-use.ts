import type { Behaviour } from '../../catalog/behaviours/behaviours';
import { findSetting, LOGGER, REPOSITORY } from '../../catalog/catalog';
import type { ConverterInfo } from '../../catalog/schema';
import type { LoadedConfig, Setting } from '../../config/model';
import type { Owner } from '../../config/values';
import type { Weight } from './answer';
import { partsWithin, type AppenderFacts } from './appender-facts';

/** The behaviours that a setting needs, for itself and for the members of an enum that it names. */
function requirementsOf(owner: Owner, { info, name, resolved = '' }: Setting): Behaviour[] {
  const { requires, value } = findSetting(owner.type?.settings ?? [], name) ?? info ?? {};
  const named = resolved.toLowerCase().split(/[\s,]+/);
  const members = Object.entries((value?.kind === 'enum' && value.requires) || {});
  return [
    requires ?? [],
    members.flatMap(([member, needs]) => (named.includes(member.toLowerCase()) ? needs : [])),
  ].flat();
}

function usesOf(owners: readonly Owner[], converters: readonly ConverterInfo[]): Map<Behaviour, Weight> {
  const ofSettings = owners.flatMap((owner) => owner.settings.flatMap((setting) => requirementsOf(owner, setting)));
  const minor = [...ofSettings, ...converters.flatMap(({ requires }) => requires ?? [])];
  const major = owners.flatMap(({ type }) => [type?.requires ?? [], type?.failsWith ?? []].flat());
  return new Map<Behaviour, Weight>([
    ...minor.map((behaviour) => [behaviour, 'minor'] as const),
    ...major.map((behaviour) => [behaviour, 'major'] as const),
  ]);
}

/** The behaviours that the catalog names for the types, settings and converters that an appender uses. */
export function catalogUseOf({ parts, converters, stringConverters }: AppenderFacts): Map<Behaviour, Weight> {
  return usesOf(
    parts,
    [...converters, ...stringConverters].map(({ info }) => info),
  );
}

/** The same for the settings of the repository and its loggers. */
export function catalogUseOutsideAppenders({ configuration }: LoadedConfig): Map<Behaviour, Weight> {
  const owners: Owner[] = [
    { type: REPOSITORY, settings: configuration.settings },
    ...configuration.loggers.map(({ settings }) => ({ type: LOGGER, settings })),
  ];
  return usesOf([...owners, ...owners.flatMap(partsWithin)], []);
}
