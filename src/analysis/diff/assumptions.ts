import { shortName } from '../../catalog/catalog';
import { versionOf } from '../../catalog/releases';
import type { LoadedConfig } from '../../config/model';
import { listOf } from '../../text/phrase';

/** What the verdict "no change" takes for granted. docs/compare.md has the whole list. */
export function assumptionsOf(before: LoadedConfig, after: LoadedConfig): string[] {
  const configs = [before, after];
  const assumptions = [
    'This assumes that each config is the only one that is loaded, that no code changes it or finds an appender by name, and that events have named levels.',
  ];
  if (configs.some(({ host }) => host.env.size + host.properties.size + host.appSettings.size > 0))
    assumptions.push('It assumes that the variables, properties and appSettings that are given keep their values.');
  if (
    configs.some(({ configuration }) =>
      configuration.notices.some(({ code, dormant }) => code === 'foreign-type' && !dormant),
    )
  )
    assumptions.push('It assumes that a type from another library behaves alike when its settings are alike.');
  if (before.host.os !== after.host.os)
    assumptions.push(
      'Between two systems it covers routes, settings, file names and a sample line, and not how each handles faults or unusual text.',
    );
  return assumptions;
}

/** A type from another library may build on any part of log4net, so a change of the release may change it unseen. */
export function foreignNotes(before: LoadedConfig, after: LoadedConfig): string[] {
  if (versionOf(before.host.log4net) === versionOf(after.host.log4net)) return [];
  const names = after.configuration.notices.flatMap(({ code, dormant, typeName }) =>
    code === 'foreign-type' && !dormant && typeName ? shortName(typeName) : [],
  );
  if (names.length === 0) return [];
  return [`What the release changes in types from other libraries is not known: ${listOf([...new Set(names)])}.`];
}
