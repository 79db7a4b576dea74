import { attributeRange } from '../../config/elements';
import type { AppenderConfig, AppenderRef } from '../../config/model';
import { rangeOf, settingOf } from '../../config/values';
import { addTo } from '../../text/grouping';
import { encloses, type Range } from '../../xml/range';
import { lastIndexAtMost } from '../../xml/sorted';
import type { XmlDocument, XmlElement } from '../../xml/tree';
import { oncePerCheck, type PlacedSetting, type RuleContext } from './context';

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

/** The root, and then each element inside it that lies around a range, the innermost last. */
export function elementsAround({ root }: XmlDocument, range: Range): XmlElement[] {
  const elements: XmlElement[] = [];
  for (let next: XmlElement | undefined = root; next; next = childAround(next, range)) elements.push(next);
  return elements;
}

/** The element whose start tag holds a range. */
export function elementTaggedAt(document: XmlDocument, range: Range): XmlElement | undefined {
  return elementsAround(document, range).findLast(({ startTag }) => encloses(startTag, range));
}

// A file can have a fault in every element, so the functions below look a place up, and never search a list for it.

const byElement = <Part extends { element: XmlElement }>(parts: readonly Part[]): Map<XmlElement, Part> =>
  new Map(parts.map((part) => [part.element, part]));

const appendersByElement = oncePerCheck(({ configuration }) => byElement(configuration.appenders));

const referencesByElement = oncePerCheck(({ configuration: { loggers, appenders } }) =>
  byElement([...loggers, ...appenders].flatMap(({ refs }) => refs).filter(({ inline }) => !inline)),
);

/** An element can be several settings: `<layout type="…" value="%m">` is the layout, and then its pattern. */
const settingsByElement = oncePerCheck(({ settings }) => {
  const found = new Map<XmlElement, PlacedSetting[]>();
  for (const placed of settings) addTo(found, placed.setting.element, placed);
  return found;
});

function partsAround<Part>(context: RuleContext, range: Range, parts: ReadonlyMap<XmlElement, Part>): Part[] {
  return elementsAround(context.configuration.document, range)
    .map((element) => parts.get(element))
    .filter((part) => part !== undefined);
}

/** The innermost setting around a range. */
export function settingAt(context: RuleContext, range: Range): PlacedSetting | undefined {
  return partsAround(context, range, settingsByElement(context)).at(-1)?.at(-1);
}

/** The `<appender-ref>` around a range. */
export function referenceAt(context: RuleContext, range: Range): AppenderRef | undefined {
  return partsAround(context, range, referencesByElement(context))[0];
}

/** The appenders around a range, the innermost last. */
export function appendersAround(context: RuleContext, range: Range): AppenderConfig[] {
  return partsAround(context, range, appendersByElement(context));
}

/** The appender or the setting whose start tag holds a range. */
export function taggedAt(context: RuleContext, range: Range): { appender?: AppenderConfig; placed?: PlacedSetting } {
  const element = elementTaggedAt(context.configuration.document, range);
  if (!element) return {};
  return { appender: appendersByElement(context).get(element), placed: settingsByElement(context).get(element)?.[0] };
}

/** The innermost appender around a range. */
export function appenderAt(context: RuleContext, range: Range): AppenderConfig | undefined {
  return appendersAround(context, range).at(-1);
}
