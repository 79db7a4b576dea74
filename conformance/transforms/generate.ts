import { XDT_NAMESPACE } from '../../src/project/transforms/namespaces';
import { Random } from '../fuzz/random';
import type { TransformCase } from './recorder';

interface Tag {
  name: string;
  /** The values are spelled as in the file. */
  attributes: Record<string, string>;
  children: (Tag | string)[];
}

const NAMES = ['A', 'B', 'a', 'File', 'Shop.Api'];
const VALUES = ['INFO', 'WARN', 'x.log', '', '1', '2', 'a &amp; b', 'it&apos;s', 'a,b', '(x)', '&quot;é', 'a--b'];
const ODD_VALUES = ['a\nb', 'a\tb', 'a&#9;b', 'a&#10;b', '$(name)', '$(value)-$(type)', '{% token=&apos;x&apos; %}'];
const PATHS = [
  ...['//appender', '//appender[@name=&apos;A&apos;]', '//appender[last()]', '/log4net/root', '//level', '/*', '*'],
  ...['//*[@value]', '//missing', '.', '..', './file', 'level', '*[1]', 'appender[2]', '//root|//logger', '//file/..'],
  ...['//logger[starts-with(@name,&apos;S&apos;)]', '//appender[1]/following-sibling::*', '//level/ancestor::*[1]'],
  ...['//*[local-name()=&apos;root&apos;]', '//appender-ref[1]/preceding-sibling::*', '(//appender-ref)[2]'],
];
const BAD_PATHS = [
  '//@name',
  '//comment()',
  '/',
  'count(*)',
  '//p:x',
  '//[',
  'x[f()]',
  'a,b',
  ' //root',
  'x[$v]',
  '//n:extra',
];
const CONDITIONS = [
  ...[
    '@name=&apos;A&apos;',
    '@name!=&apos;A&apos;',
    '@value',
    '1',
    '2',
    'last()',
    'not(@name)',
    'file',
    '[1]',
    '@value&gt;1',
  ],
  ...[
    'contains(@name, &apos;a&apos;)',
    '@ref=&apos;A&apos; or @ref=&apos;B&apos;',
    'file/@value=&apos;x.log&apos;',
    '*[1]',
  ],
  ...[
    '@value=&apos;a,b&apos;',
    'count(*) = 2',
    'position() mod 2 = 0',
    'string-length(@name)&lt;2',
    '',
    '@name=A',
    'contains(@name)',
  ],
];
const PLAIN = [
  'Replace',
  'Insert',
  'InsertIfMissing',
  'Remove',
  'RemoveAll',
  'SetAttributes',
  'SetAttributes',
  'RemoveAttributes',
];
const UNUSUAL = [
  'SetTokenizedAttributes',
  'CommentOut',
  ' Replace ',
  'Remove()',
  'Replace(x)',
  'Insert(x)',
  'RemoveAll (x)',
];
const WRONG = ['replace', 'Set', '', 'InsertAfter', 'Remove(', 'Match', 'SetAttributes(value,)', 'SetAttributes(a b)'];
const LISTS = ['value', 'name', 'type', 'value, type', 'name,value', 'nothing', ' value ', '*', 'ref'];

const tag = (name: string, attributes: Tag['attributes'] = {}, ...children: Tag['children']): Tag => ({
  name,
  attributes,
  children,
});

const valueOf = (random: Random): string => random.pick(random.chance(0.08) ? ODD_VALUES : VALUES);

function setting(random: Random): Tag | string {
  const kind = random.between(0, 19);
  if (kind === 0) return '<!-- note -->';
  if (kind === 1) return tag('header', {}, random.pick(['text', '<![CDATA[<x>]]>']));
  if (kind === 2) return tag('n:extra', { 'xmlns:n': 'urn:n', value: '1' });
  if (kind === 3) return tag('own', { xmlns: 'urn:own' }, tag('file', { value: '1' }));
  if (kind < 7) return tag('layout', { type: 'T' }, tag('conversionPattern', { value: valueOf(random) }));
  if (kind < 10) return tag('param', { name: random.pick(NAMES), value: valueOf(random) });
  return tag(random.pick(['file', 'file', 'threshold']), { value: valueOf(random) });
}

function section(random: Random): Tag {
  const routes = (): Tag[] => [
    ...random.several(0, 1, () => tag('level', { value: valueOf(random) })),
    ...random.several(0, 2, () => tag('appender-ref', { ref: random.pick(NAMES) })),
  ];
  return tag(
    'log4net',
    random.chance(0.06) ? { xmlns: 'urn:log4net' } : random.chance(0.2) ? { debug: 'true' } : {},
    ...random.several(1, 3, () =>
      tag('appender', { name: random.pick(NAMES), type: 'T' }, ...random.several(0, 3, () => setting(random))),
    ),
    ...random.several(0, 2, () => tag('logger', { name: random.pick(NAMES) }, ...routes())),
    tag('root', {}, ...routes()),
  );
}

function render(node: Tag | string, newLine: string, unit: string, quote = '"'): string {
  if (typeof node === 'string') return node;
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}=${quote}${value}${quote}`);
  const open = `<${node.name}${attributes.join('')}`;
  if (node.children.length === 0) return `${open} />`;
  const [outer, inner] = node.name === 'header' ? ['', ''] : [newLine, newLine + unit];
  return `${open}>${node.children.map((child) => inner + render(child, inner, unit, quote)).join('')}${outer}</${node.name}>`;
}

function renderFile(random: Random, root: Tag): string {
  const [newLine, unit] = random.pick([
    ['\n', '  '],
    ['\r\n', '\t'],
    ['', ''],
  ] as const);
  const declaration = random.chance(0.3) ? `<?xml version="1.0" encoding="utf-8"?>${newLine}` : '';
  return declaration + render(root, newLine, unit, random.pick(['"', '"', "'"]));
}

const pathOf = (random: Random): string => random.pick(random.chance(0.12) ? BAD_PATHS : PATHS);

function transformOf(random: Random): string {
  const kind = random.between(0, 19);
  if (kind === 0) return random.pick(WRONG);
  if (kind < 3) return random.pick(UNUSUAL);
  if (kind < 6) return `${random.pick(['InsertBefore', 'InsertAfter'])}(${pathOf(random)})`;
  if (kind < 9)
    return `${random.pick(['SetAttributes', 'RemoveAttributes', 'SetTokenizedAttributes'])}(${random.pick(LISTS)})`;
  return random.pick(PLAIN);
}

function locatorOf(random: Random, { attributes }: Tag): string {
  const keys = Object.keys(attributes).filter((name) => !name.startsWith('xmlns'));
  const kind = random.between(0, 19);
  if (kind === 0) return random.pick(['Match', 'match(name)', 'Match( name )', 'Match(nothing)', 'Condition()']);
  if (kind < 5) return `XPath(${pathOf(random)})`;
  if (kind < 10 || keys.length === 0) return `Condition(${random.pick(CONDITIONS)})`;
  return `Match(${random.chance(0.2) ? keys.join(', ') : random.pick(keys)})`;
}

const isTag = (node: Tag | string): node is Tag => typeof node !== 'string';

/** A part of a transform that is modelled on a part of the base, so that it often matches. */
function mirrored(random: Random, model: Tag, prefix: string, depth: number): Tag {
  const copy = tag(model.name, { ...model.attributes });
  if (random.chance(0.3)) copy.attributes[random.pick(['value', 'value', 'type'])] = valueOf(random);
  if (random.chance(0.08)) copy.attributes.name = random.pick(NAMES);
  const locator = random.chance(depth === 0 ? 0.03 : 0.4) && locatorOf(random, copy);
  if (locator) copy.attributes[`${prefix}:Locator`] = locator;
  const inner = model.children.filter(isTag);
  const acts = random.chance(inner.length === 0 ? 0.95 : depth === 0 ? 0.05 : 0.35);
  if (acts) copy.attributes[`${prefix}:Transform`] = transformOf(random);
  if (acts && random.chance(0.04)) copy.attributes[`${prefix}:SupressWarnings`] = random.pick(['true', 'False', 'yes']);
  if (acts && random.chance(0.85)) copy.children = random.chance(0.7) ? model.children : [];
  else if (inner.length > 0)
    copy.children = random.several(1, 2, () => mirrored(random, random.pick(inner), prefix, depth + 1));
  return copy;
}

export function generateCase(seed: string): TransformCase {
  const random = new Random(seed);
  const base = random.chance(0.25) ? tag('configuration', {}, section(random)) : section(random);
  const prefix = random.chance(0.9) ? 'xdt' : 't';
  const transform = mirrored(random, base, prefix, 0);
  transform.attributes[`xmlns:${prefix}`] = random.chance(0.02) ? XDT_NAMESPACE.toLowerCase() : XDT_NAMESPACE;
  return { base: renderFile(random, base), transform: renderFile(random, transform) };
}

function changed(random: Random, node: Tag): Tag {
  const copy = tag(node.name, { ...node.attributes });
  if (random.chance(0.1)) copy.attributes[random.pick(['value', 'name', 'type'])] = valueOf(random);
  if (random.chance(0.05)) Reflect.deleteProperty(copy.attributes, random.pick(['value', 'type', 'debug']));
  if (node.name === 'header') return { ...copy, children: [random.pick(['text', 'other'])] };
  copy.children = node.children
    .filter(() => !random.chance(0.08))
    .map((child) => (isTag(child) ? changed(random, child) : child));
  if (random.chance(0.12)) copy.children.splice(random.between(0, copy.children.length), 0, setting(random));
  if (random.chance(0.04)) copy.children.reverse();
  return copy;
}

/** A config, and the same one after a few edits. */
export function generateChange(seed: string): { before: string; after: string } {
  const random = new Random(seed);
  const before = random.chance(0.25) ? tag('configuration', {}, section(random)) : section(random);
  return { before: renderFile(random, before), after: renderFile(random, changed(random, before)) };
}
