import { shortName } from '../../catalog/catalog';
import type { Notice } from '../../config/model';
import { resolveType, splitTypeName } from '../../config/type-names';
import { addTo } from '../../text/grouping';
import { listOf } from '../../text/phrase';
import type { RuleContext } from '../framework/context';
import { appenderConfig, log4netXml, rootXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

/** The assembly of a type, or its namespace when the config names none. */
function libraryOf(typeName: string): string {
  const { name, assembly } = splitTypeName(typeName);
  return assembly || name.replace(/\.[^.]*$/, '');
}

/** Leaves one of these findings for each library: the first, which then names the other types too. */
export function onePerLibrary<Hint extends Finding>({ configuration, host }: RuleContext, hints: Hint[]): Hint[] {
  const groups = new Map<string, { hint: Hint; typeName: string }[]>();
  const keyOf = ({ range, message }: Pick<Notice, 'range' | 'message'>): string => `${range?.start} ${message}`;
  const typeNames = new Map(configuration.notices.toReversed().map((notice) => [keyOf(notice), notice.typeName]));
  for (const hint of hints) {
    const typeName = typeNames.get(keyOf(hint)) ?? hint.message;
    // What is said about a described type does not hold for the rest of its library.
    const key = resolveType(typeName, host).described?.name ?? libraryOf(typeName).toLowerCase();
    addTo(groups, key, { hint, typeName });
  }
  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first || rest.length === 0) return first?.hint ?? [];
    const names = listOf([...new Set(rest.map(({ typeName }) => shortName(typeName)))]);
    const places = rest.length === 1 ? 'one more place' : `${rest.length} more places`;
    const message = `${first.hint.message} The library ${libraryOf(first.typeName)} is used in ${places}, for ${names}.`;
    return { ...first.hint, message };
  });
}

// The config's reader raises a notice for each place.
export const foreignType = defineRule({
  code: 'foreign-type',
  topic: 'settings',
  severity: 'hint',
  summary: 'A type comes from another library. It is kept, and not simulated.',
  explanation:
    'The studio knows the types that ship with log4net. It does not load your assemblies, so it cannot tell which ' +
    'settings another type has, or what that type writes. Built-in parts inside it are checked, and there is one ' +
    'hint for each library. This is no fault in the config. Make sure that the ' +
    'assembly is deployed with the application, and test that part there.',
  examples: {
    faulty: log4netXml('<appender name="Main" type="Shop.Logging.QueueAppender, Shop" />', rootXml('Main')),
    sound: appenderConfig('ConsoleAppender'),
  },
  inTransform: 'values',
});
