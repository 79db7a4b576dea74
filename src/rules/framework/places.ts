import { attributeRange } from '../../config/elements';
import type { AppenderConfig, AppenderRef } from '../../config/model';
import { rangeOf, settingOf } from '../../config/values';
import { encloses, type Range } from '../../xml/range';
import { lastIndexAtMost } from '../../xml/sorted';
import type { XmlElement } from '../../xml/tree';
import type { PlacedSetting, RuleContext } from './context';

/** The value of the appender's `name` attribute. */
export const nameRangeOf = ({ element }: AppenderConfig): Range => attributeRange(element, 'name');

/** The value of the first of these settings that is in force, or else the appender's name. */
export function settingRangeOf(appender: AppenderConfig, ...names: string[]): Range {
  const setting = names.map((name) => settingOf(appender, name)).find(Boolean);
  return setting ? rangeOf(setting) : nameRangeOf(appender);
}

function childAround({ children }: XmlElement, range: Range): XmlElement | undefined {
  const child = children[lastIndexAtMost(children, range.start, (node) => node.range.start)];
  return child?.kind === 'element' && encloses(child.range, range) ? child : undefined;
}

/** The innermost setting around a range. */
export function settingAt(context: RuleContext, range: Range): PlacedSetting | undefined {
  let found: PlacedSetting | undefined;
  let element: XmlElement | undefined = context.configuration.document.root;
  for (; element; element = childAround(element, range)) found = context.settingsByElement.get(element) ?? found;
  return found;
}

/** The `<appender-ref>` around a range. */
export function referenceAt({ configuration }: RuleContext, range: Range): AppenderRef | undefined {
  return [...configuration.loggers, ...configuration.appenders]
    .flatMap(({ refs }) => refs)
    .find(({ element, inline }) => !inline && encloses(element.range, range));
}

/** The innermost appender around a range. */
export function appenderAt({ configuration }: RuleContext, range: Range): AppenderConfig | undefined {
  return configuration.appenders.findLast(({ element }) => encloses(element.range, range));
}
