import { typesFor } from '../../catalog/catalog';
import type { Role } from '../../catalog/schema';
import { PATTERN_LAYOUT } from '../../catalog/types/builders';
import { attributeText } from '../../config/elements';
import { nearestType, resolveType } from '../../config/type-names';
import { encloses, type Range } from '../../xml/range';
import type { XmlElement } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { safe } from '../framework/fix';
import { defineRule, type Advice } from '../framework/rule';

/** The element whose start tag holds the range, and the kind of type that belongs there. */
function typedElementAt(context: RuleContext, range: Range): { element: XmlElement; role: Role } | undefined {
  const appender = context.configuration.appenders.find(({ element }) => encloses(element.startTag, range));
  if (appender) return { element: appender.element, role: 'appender' };
  const setting = context.settings.find((one) => encloses(one.setting.element.startTag, range))?.setting;
  const value = setting?.info?.value;
  return setting && { element: setting.element, role: value?.kind === 'object' ? value.role : 'patternString' };
}

function advise(context: RuleContext, range: Range): Advice {
  const found = typedElementAt(context, range);
  if (!found) return {};
  const { element, role } = found;
  const typed = attributeText(element, 'type');
  const candidates = typesFor(role, context.host);
  const guess =
    typed.trim() === '' ? candidates.find(({ name }) => name === PATTERN_LAYOUT) : nearestType(typed, candidates);
  if (!guess || resolveType(guess.name, context.host).origin !== 'built-in') {
    const example = candidates[0] ? `, such as ${candidates[0].name}` : '';
    return { advice: `Give a built-in type's full name${example}, or your own as "Namespace.Class, Assembly".` };
  }
  const fix = context.repairs.attribute(`Use ${guess.name}`, element, 'type', guess.name);
  return { advice: `Write ${guess.name}.`, fixes: [safe(fix, typed.trim() !== '')] };
}

export const unknownType = defineRule({
  code: 'unknown-type',
  topic: 'settings',
  severity: 'error',
  summary: 'A type name is missing, or is a slip for a built-in one.',
  explanation:
    'log4net loads each `type` by reflection, so it needs the full name with its namespace. A type from another ' +
    "assembly also needs the assembly's name after a comma. When the type cannot be loaded, log4net drops the " +
    'appender, layout or filter and goes on without it.',
  examples: { faulty: appenderConfig('ConsolAppender'), sound: appenderConfig('ConsoleAppender') },
  inTransform: 'values',
  advise,
});
