import { findType, shortName, typesFor } from '../../catalog/catalog';
import type { Role, TypeInfo } from '../../catalog/schema';
import { PATTERN_LAYOUT } from '../../catalog/types/builders';
import { attributeText } from '../../config/elements';
import { nearestType, resolveType, splitTypeName } from '../../config/type-names';
import type { Range } from '../../xml/range';
import type { XmlElement } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { taggedAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { nearest } from '../shared/nearest';
import { isLog4jClass } from '../shared/other-libraries';

/** The element whose start tag holds the range, and the kind of type that belongs there. */
function typedElementAt(context: RuleContext, range: Range): { element: XmlElement; role: Role } | undefined {
  const { appender, placed } = taggedAt(context, range);
  if (appender) return { element: appender.element, role: 'appender' };
  const setting = placed?.setting;
  const value = setting?.info?.value;
  return setting && { element: setting.element, role: value?.kind === 'object' ? value.role : 'patternString' };
}

/**
 * Whether a name can mean nothing but this built-in type. Without an assembly, log4net searches all that the
 * application has loaded, so a similar name, or the same one in another namespace, may be a class of the user's own.
 */
function canOnlyMean(typed: string, meant: TypeInfo): boolean {
  const { name, assembly } = splitTypeName(typed);
  if (isLog4jClass(name) || !nearest(shortName(name), [shortName(meant.name)])?.certain) return false;
  const isInsideBuiltIn = findType(name.replace(/[.+][^.+]*$/, '')) !== undefined;
  return assembly !== undefined || findType(name) === meant || isInsideBuiltIn || /^log4net\.spi\./i.test(name);
}

function advise(context: RuleContext, range: Range): Advice {
  const found = typedElementAt(context, range);
  if (!found) return {};
  const { element, role } = found;
  const typed = attributeText(element, 'type');
  const candidates = typesFor(role, context.host);
  const guess =
    typed.trim() === '' ? candidates.find(({ name }) => name === PATTERN_LAYOUT) : nearestType(typed, candidates);
  const origin = isLog4jClass(typed) ? 'That is a Java class of log4j, which log4net cannot load. ' : '';
  if (!guess || resolveType(guess.name, context.host).origin !== 'built-in') {
    const example = candidates[0] ? `, such as ${candidates[0].name}` : '';
    return {
      advice: `${origin}Give a built-in type's full name${example}, or your own as "Namespace.Class, Assembly".`,
    };
  }
  const fix = context.repairs.attribute(`Use ${guess.name}`, element, 'type', guess.name);
  return { advice: `${origin}Write ${guess.name}.`, fixes: [safe(fix, canOnlyMean(typed, guess))] };
}

export const unknownType = defineRule({
  code: 'unknown-type',
  topic: 'settings',
  severity: 'error',
  summary: 'A type name is missing, or is a slip for a built-in one.',
  explanation:
    'log4net loads each `type` by reflection, so it needs the full name with its namespace. Without an ' +
    "assembly's name after a comma, it finds only the types of assemblies that are already loaded, so add that " +
    'name to a type of your own. When the type cannot be loaded, log4net drops the ' +
    'appender, layout or filter and goes on without it.',
  examples: { faulty: appenderConfig('ConsolAppender'), sound: appenderConfig('ConsoleAppender') },
  inTransform: 'values',
  advise,
});
