import type { Provider } from '../../config/provider';

/**
 * Adds to the logger names that a config tells apart those that the host's rules do. `other` stands for any text. A
 * category matches in any letter case, so it is also spelled as each name that it goes on from.
 */
export function withProviderNames(names: string[], { rules = [], direct = [] }: Provider, other: string): string[] {
  const ofRules = rules.flatMap(({ category }) => {
    if (!category) return [];
    const [prefix = '', suffix] = category.split('*');
    const starts = names.flatMap((name) => {
      if (prefix.toLowerCase().startsWith(name.toLowerCase())) return name + prefix.slice(name.length);
      return suffix && name.toLowerCase().startsWith(prefix.toLowerCase()) ? `${name}.` : [];
    });
    return [prefix, ...starts].map((start) => (suffix ? start + other + suffix : start || other));
  });
  // The direct loggers that start with the same names fare alike, so one stands for them all.
  const kinds = new Map(direct.map((logger) => [names.filter((name) => logger.startsWith(name)).join(), logger]));
  const below = names.flatMap((name) => (direct.includes(name) ? `${name}.${other}` : []));
  return [...names, ...ofRules, ...kinds.values(), ...below];
}
