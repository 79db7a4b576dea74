import { describeTarget } from '../../catalog/target';
import type { LoadedConfig } from '../../config/model';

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
  if (describeTarget(before.host) !== describeTarget(after.host))
    assumptions.push(
      'Between two hosts it covers routes, settings, file names and a sample line, and not how each handles faults or unusual text.',
    );
  return assumptions;
}
