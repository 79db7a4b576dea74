import { parseXml, rootOf } from '../../xml/parse';
import { escapeValue } from '../../xml/splice-values';
import { detectStyle, lineEndAt } from '../../xml/style';
import { attributeOf, childElements, descendants, type XmlElement } from '../../xml/tree';
import { applyTransform } from './apply';
import { canonical } from './canonical';
import { contentAttributes, isDeclaration, namespaceOf, prefixOf, XDT_NAMESPACE } from './namespaces';

type Attributes = [name: string, value: string][];

/** An element of the transform that is being written. */
interface Line {
  name: string;
  attributes: Attributes;
  children: (Line | string)[];
}

/** The attributes that tell siblings of one name apart, the likeliest first. */
const KEYS = ['name', 'ref', 'key', 'type', 'value'];

const pairsOf = (attributes: readonly { name: string; value: string }[]): Attributes =>
  attributes.map(({ name, value }) => [name, value]);

const declarationsOf = ({ attributes }: XmlElement): Attributes => pairsOf(attributes.filter(isDeclaration));

const sizeOf = (lines: readonly (Line | string)[]): number =>
  lines.reduce((sum, line) => sum + 1 + (typeof line === 'string' ? 0 : sizeOf(line.children)), 0);

/** An element with all that it holds. Comments are left out. */
function whole(element: XmlElement, ...more: Attributes): Line {
  const children = element.children.flatMap((child): (Line | string)[] =>
    child.kind === 'element' ? [whole(child)] : child.kind === 'comment' ? [] : [child.value],
  );
  return { name: element.name, attributes: [...pairsOf(element.attributes), ...more], children };
}

/** How a transform finds one element among its siblings: by these attributes, or by this step of a path. */
function locate(element: XmlElement, siblings: readonly XmlElement[]): { attributes: Attributes; step: string } {
  const namesakes = siblings.filter(({ name }) => name === element.name);
  const isNamed = (key: string): boolean => key === 'name' || key === 'key' || key === 'ref';
  for (const key of KEYS) {
    const value = attributeOf(element, key)?.value;
    // A name is matched even where it need not be, so that the transform stays right when a sibling is added.
    if (value === undefined || /['\t\r\n]/.test(value) || (namesakes.length === 1 && !isNamed(key))) continue;
    if (namesakes.some((other) => other !== element && attributeOf(other, key)?.value === value)) continue;
    // In an argument, a comma or a parenthesis could be taken for the engine's own.
    const test = /[,()]/.test(value) ? namesakes.indexOf(element) + 1 : `@${key}='${value}'`;
    return {
      attributes: [
        [key, value],
        ['xdt:Locator', `Match(${key})`],
      ],
      step: `[${test}]`,
    };
  }
  if (namesakes.length === 1) return { attributes: [], step: '' };
  const position = namesakes.indexOf(element) + 1;
  return { attributes: [['xdt:Locator', `Condition(${position})`]], step: `[${position}]` };
}

const identityOf = (element: XmlElement): string =>
  JSON.stringify([element.name, ...['name', 'ref', 'key'].map((key) => attributeOf(element, key)?.value)]);

/** Pairs old children with new ones in order, so that as much as possible stays. Gives the old one for each new one. */
function align(old: readonly XmlElement[], wanted: readonly XmlElement[]): Map<XmlElement, XmlElement> {
  const describe = (element: XmlElement): { id: string; all: string } => ({
    id: identityOf(element),
    all: canonical(element),
  });
  const [left, right] = [old.map(describe), wanted.map(describe)];
  const worth = (i: number, j: number): number =>
    left[i]?.all === right[j]?.all ? 3 : left[i]?.id === right[j]?.id ? 2 : 0;
  const best = Array.from({ length: old.length + 1 }, () => new Uint32Array(wanted.length + 1));
  const at = (i: number, j: number): number => best[i]?.[j] ?? 0;
  for (let i = old.length - 1; i >= 0; i--)
    for (let j = wanted.length - 1; j >= 0; j--)
      best[i]?.set([Math.max(at(i + 1, j), at(i, j + 1), at(i + 1, j + 1) + worth(i, j))], j);
  const pairs = new Map<XmlElement, XmlElement>();
  for (let i = 0, j = 0; i < old.length && j < wanted.length;) {
    const [from, to] = [old[i], wanted[j]];
    if (from && to && worth(i, j) > 0 && at(i, j) === at(i + 1, j + 1) + worth(i, j)) {
      pairs.set(to, from);
      [i, j] = [i + 1, j + 1];
    } else if (at(i, j) === at(i + 1, j)) i++;
    else j++;
  }
  return pairs;
}

/** Removes, changes and then inserts. Each step is located among the siblings that the steps before it leave. */
function childChanges(before: XmlElement, after: XmlElement): Line[] {
  const wanted = childElements(after);
  const present = childElements(before);
  const pairs = align(present, wanted);
  const kept = new Set(pairs.values());
  const lines: Line[] = [];
  for (const old of present.filter((one) => !kept.has(one))) {
    const attributes: Attributes = [
      ...declarationsOf(old),
      ...locate(old, present).attributes,
      ['xdt:Transform', 'Remove'],
    ];
    lines.push({ name: old.name, attributes, children: [] });
    present.splice(present.indexOf(old), 1);
  }
  for (const [now, old] of pairs) {
    if (canonical(old) !== canonical(now)) lines.push(...changes(old, now, present));
    present[present.indexOf(old)] = now;
  }
  wanted.forEach((now, index) => {
    if (pairs.has(now)) return;
    const next = present[index];
    // The argument has no namespaces, so an element in one is found by its position alone.
    const path = next && (namespaceOf(next) ? `*[${index + 1}]` : next.name + locate(next, present).step);
    lines.push(whole(now, ['xdt:Transform', path ? `InsertBefore(${path})` : 'Insert']));
    present.splice(index, 0, now);
  });
  return lines;
}

const holdsText = ({ children }: XmlElement): boolean =>
  children.some(({ kind }) => kind === 'text' || kind === 'cdata');

/** The elements that turn `before` into `after`, which has the same name and the same identifying attributes. */
function changes(before: XmlElement, after: XmlElement, siblings: readonly XmlElement[]): Line[] {
  const { name } = before;
  const differs = (one: { name: string; value: string }): boolean => attributeOf(before, one.name)?.value !== one.value;
  const set = contentAttributes(after).filter(differs);
  const dropped = contentAttributes(before).filter((one) => !attributeOf(after, one.name));
  const changed = [...set, ...dropped].map((one) => one.name);
  // An attribute that changes cannot find the element.
  const stable = { ...before, attributes: before.attributes.filter((one) => !changed.includes(one.name)) };
  const locator = locate(
    stable,
    siblings.map((one) => (one === before ? stable : one)),
  ).attributes;
  const replacement = [whole(after, ...locator.filter(([key]) => key === 'xdt:Locator'), ['xdt:Transform', 'Replace'])];
  // The engine reads a whole path in the default namespace of its last element, so it cannot cross from one to another.
  const inside = [before, after].flatMap(childElements);
  const crosses = namespaceOf(before) !== '' && inside.some((child) => attributeOf(child, 'xmlns'));
  if (crosses || holdsText(before) || holdsText(after) || [...set, ...dropped].some(prefixOf)) return replacement;

  const names = (attributes: readonly { name: string }[]): string => attributes.map((one) => one.name).join(',');
  const own: Attributes[] = [];
  if (dropped.length > 0) own.push([['xdt:Transform', `RemoveAttributes(${names(dropped)})`]]);
  if (set.length > 0) own.push([...pairsOf(set), ['xdt:Transform', `SetAttributes(${names(set)})`]]);

  const all = (own.length > 0 ? own : [[]]).map((attributes, index, { length }): Line => {
    const children = index === length - 1 ? childChanges(before, after) : [];
    const [key, call] = [locator.slice(0, -1), locator.slice(-1)];
    return { name, attributes: [...declarationsOf(after), ...key, ...attributes, ...call], children };
  });
  if (before.parent) return sizeOf(all) <= sizeOf(replacement) ? all : replacement;
  // The engine cannot always save a replaced root, and a transform has only one. So a second change to it goes inside.
  const inner = all.slice(0, -1).map(({ attributes }): Line => {
    const call = attributes.filter(([key]) => key === 'xdt:Transform');
    return { name, attributes: [['xdt:Locator', 'XPath(/*[1])'], ...call], children: [] };
  });
  return all.slice(-1).map((root) => ({ ...root, children: [...inner, ...root.children] }));
}

function render({ name, attributes, children }: Line, newLine: string, unit: string): string {
  const open = `<${name}${attributes.map(([key, value]) => ` ${key}="${escapeValue(value, '"')}"`).join('')}`;
  if (children.length === 0) return `${open} />`;
  const [outer, inner] = children.some((child) => typeof child === 'string') ? ['', ''] : [newLine, newLine + unit];
  const content = children.map((child) =>
    typeof child === 'string' ? escapeValue(child) : inner + render(child, inner, unit),
  );
  return `${open}>${content.join('')}${outer}</${name}>`;
}

/** The engine respells line ends and tabs in every value, whatever the transform says. */
const asSaved = (root: XmlElement): string => canonical(root).replace(/\\r\\n|\\[rnt]/g, ' ');

export type SmallestTransform = { ok: true; text: string; isEmpty: boolean } | { ok: false; reason: string };

/**
 * Writes a transform that turns one config into another, with as few elements as it can while it keeps the order. It
 * is given only after applying it has made the same XML, apart from comments and layout.
 */
export function smallestTransform(before: string, after: string): SmallestTransform {
  const [from, to] = [parseXml(before), parseXml(after)];
  if (!from.ok) return { ok: false, reason: `The original is not well formed. ${from.error.message}` };
  if (!to.ok) return { ok: false, reason: `The changed config is not well formed. ${to.error.message}` };
  const [old, now] = [from.document.root, to.document.root];
  if (descendants(now).some((one) => one.attributes.some((it) => namespaceOf(one, it) === XDT_NAMESPACE)))
    return { ok: false, reason: 'The changed config has xdt attributes, which a transform cannot carry.' };

  const replacement = whole(now, ['xdt:Locator', 'XPath(/*)'], ['xdt:Transform', 'Replace']);
  const isEmpty = canonical(old) === canonical(now);
  const lineEnd = lineEndAt(before, 0);
  for (const root of [...(old.name === now.name ? changes(old, now, [old]) : []), replacement]) {
    const attributes: Attributes = [
      ['xmlns:xdt', XDT_NAMESPACE],
      ...root.attributes.filter(([key]) => key !== 'xmlns:xdt'),
    ];
    const markup = render({ ...root, attributes }, lineEnd, detectStyle(before, old).indentUnit);
    const text = `<?xml version="1.0" encoding="utf-8"?>${lineEnd}${markup}${lineEnd}`;
    const applied = applyTransform(before, text);
    const unsavable = applied.messages.find(({ cause }) => cause === 'unsavable');
    if (unsavable) return { ok: false, reason: `Only replacing the root makes this change. ${unsavable.message}` };
    const made = rootOf(applied.text);
    if (applied.messages.length === 0 && made && asSaved(made) === asSaved(now)) return { ok: true, text, isEmpty };
  }
  return { ok: false, reason: 'No transform that the studio can write makes this change.' };
}
