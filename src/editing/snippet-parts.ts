import { attributeText } from '../config/elements';
import { isLevelTag, isParamTag, isReferenceTag, kindInSection } from '../config/tags';
import { attributeOf, childElements, type XmlElement } from '../xml/tree';

const isLoggerPart = (element: XmlElement): boolean => isLevelTag(element) || isReferenceTag(element);

/** Other XML has a `<root>` or a `<category>` too, so the content has to be a logger's. */
function isLogger(element: XmlElement): boolean {
  const children = childElements(element);
  if (children.some(isLoggerPart)) return true;
  return children.every(isParamTag) && (element.name === 'root' || attributeOf(element, 'name') !== undefined);
}

/** The kind of parent that an element needs when it is found alone. It is undefined if log4net has no use for it. */
export function homeOf(element: XmlElement): 'section' | 'logger' | 'appender' | undefined {
  const kind = kindInSection(element);
  if (kind === 'root' || kind === 'logger') return isLogger(element) ? 'section' : undefined;
  if (kind !== 'setting') return 'section';
  // A level with children declares a custom level.
  if (isLoggerPart(element)) return childElements(element).length > 0 ? 'section' : 'logger';
  if (element.name === 'section' || element.name === 'add') return undefined;
  const isObject = ['filter', 'layout', 'evaluator'].includes(element.name) && attributeOf(element, 'type');
  const isEntry = ['mapping', 'parameter'].includes(element.name);
  const isSetting = attributeOf(element, 'value') ?? attributeText(element, 'type').startsWith('log4net.');
  return isObject || isEntry || isSetting ? 'appender' : undefined;
}

/** Whether a document is only a piece of a config. */
export const isSnippetRoot = (root: XmlElement): boolean =>
  homeOf(root) !== undefined || root.name === 'configSections';
