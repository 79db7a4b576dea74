import { attributeOf, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { TransformError } from './model';
import { namespaceOf, prefixOf, xdtAttribute } from './namespaces';
import { DEFAULT_PREFIX } from './xpath';

export const LOCATORS = ['Match', 'Condition', 'XPath'];

/** The value of xdt:Transform or xdt:Locator, such as `SetAttributes(value, type)`. */
export interface Call {
  name: string;
  arguments: string[];
  attribute: XmlAttribute;
}

/** A comma inside parentheses separates nothing, but one inside quotes does. Spaces are trimmed only if there is a comma. */
function splitArguments(text: string): string[] {
  if (!text.includes(',')) return text ? [text] : [];
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += character === '(' ? 1 : character === ')' ? -1 : 0;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** Reads an element's xdt:Transform or xdt:Locator, whose name must be one of `known`. Throws a TransformError. */
export function callOf(element: XmlElement, kind: 'Transform' | 'Locator', known: readonly string[]): Call | undefined {
  const attribute = xdtAttribute(element, kind);
  if (!attribute) return undefined;
  const { value, valueRange } = attribute;
  const [, name, list = ''] = /^([\p{L}\p{N}_]+)\s*(?:\(([^]*)\))?$/u.exec(value.trim()) ?? [];
  if (name === undefined) {
    const message = `${attribute.name} must be one name, with any arguments in parentheses.`;
    throw new TransformError('bad-syntax', message, valueRange);
  }
  if (!known.includes(name))
    throw new TransformError('unknown-name', `There is no ${kind.toLowerCase()} called ${name}.`, valueRange);
  return { name, arguments: splitArguments(list), attribute };
}

/** The engine also finds the class that it uses where there is no locator. */
export const locatorOf = (element: XmlElement): Call | undefined =>
  callOf(element, 'Locator', [...LOCATORS, 'DefaultLocator']);

const joined = (path: string, step: string): string => (path.endsWith('/') ? path + step : `${path}/${step}`);

function onlyArgument({ name, arguments: [first, ...others], attribute }: Call): string {
  if (first !== undefined && others.length === 0) return first;
  const comma = others.length > 0 ? ' A comma starts another, even inside quotes.' : '';
  throw new TransformError('bad-syntax', `${name} takes exactly one argument.${comma}`, attribute.valueRange);
}

function matchCondition(element: XmlElement, { arguments: names, attribute }: Call): string {
  const refusal = (message: string): TransformError => new TransformError('bad-syntax', message, attribute.valueRange);
  if (names.length === 0) throw refusal('Match needs the name of an attribute, as in Match(name).');
  const tests = names.map((name) => {
    const key = attributeOf(element, name);
    if (!key) throw refusal(`Match compares the attribute "${name}", which this <${element.name}> does not have.`);
    // The engine escapes nothing, so a value with an apostrophe breaks the path.
    return `@${name}='${key.value}'`;
  });
  return tests.join(' and ');
}

/** The path of the elements that an element of a transform stands for. Throws a TransformError. */
export function pathOf(element: XmlElement): string {
  const isInDefault = !prefixOf(element) && namespaceOf(element) !== '';
  const above = element.parent ? pathOf(element.parent) : '';
  const path = joined(above, isInDefault ? `${DEFAULT_PREFIX}:${element.name}` : element.name);
  const locator = locatorOf(element);
  switch (locator?.name) {
    case 'Match':
      return `${path}[${matchCondition(element, locator)}]`;
    case 'Condition': {
      const condition = onlyArgument(locator);
      // The engine adds each bracket only if it is missing, so a condition that ends in one of its own breaks.
      return `${path}${condition.startsWith('[') ? '' : '['}${condition}${condition.endsWith(']') ? '' : ']'}`;
    }
    case 'XPath': {
      const given = onlyArgument(locator);
      return given.startsWith('/') ? given : joined(path, given).replaceAll('/./', '/');
    }
    default:
      return path;
  }
}

/** The element of the transform whose path says where an insertion goes: the parent, unless an XPath locator says so. */
export function containerOf(element: XmlElement): XmlElement | undefined {
  return element.parent && locatorOf(element)?.name === 'XPath' ? element : element.parent;
}
