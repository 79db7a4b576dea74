import { component, element, settings, type Element } from './draft';
import { filterChain } from './filters';
import { withMistake } from './mistakes';
import type { Random } from './random';
import { CONFIG_LEVELS, LOGGERS } from './vocabulary';

export const allIn = (tree: Element): Element[] => [tree, ...tree.children.flatMap(allIn)];

const mapTree = (tree: Element, change: (one: Element) => Element): Element =>
  change({ ...tree, children: tree.children.map((child) => mapTree(child, change)) });

/** Replaces one element that fits, if there is any. */
function replacing(
  random: Random,
  tree: Element,
  fits: (one: Element) => boolean,
  by: (one: Element) => Element[],
): Element {
  const target = random.maybe(1, allIn(tree).slice(1).filter(fits));
  const visit = (one: Element): Element => ({
    ...one,
    children: one.children.flatMap((child) => (child === target ? by(child) : visit(child))),
  });
  return visit(tree);
}

const withAttributes = (one: Element, attributes: Element['attributes']): Element => ({
  ...one,
  attributes: { ...one.attributes, ...attributes },
});
const hasValue = ({ attributes }: Element): boolean => attributes.value !== undefined;
const isPlainSetting = (one: Element): boolean => hasValue(one) && !/^(level|priority|param)$/i.test(one.name);
const isNamed =
  (name: string) =>
  (one: Element): boolean =>
    one.name === name;

type Rewrite = (random: Random, tree: Element) => Element;

const HARMLESS: Rewrite[] = [
  (_, tree) =>
    mapTree(tree, (one) =>
      isPlainSetting(one) && !one.attributes.name
        ? element('param', { name: one.name, ...one.attributes }, one.children)
        : one,
    ),
  (_, tree) => mapTree(tree, (one) => (isPlainSetting(one) ? { ...one, name: one.name.toUpperCase() } : one)),
  (_, tree) =>
    mapTree(tree, (one) =>
      /^(true|false)$/.test(one.attributes.value ?? '')
        ? withAttributes(one, { value: one.attributes.value?.toUpperCase() })
        : one,
    ),
  (_, tree) => ({
    ...tree,
    children: [...tree.children, element('appender', { name: 'Spare', type: 'log4net.Appender.ConsoleAppender' })],
  }),
  (_, tree) => ({
    ...tree,
    children: [
      ...tree.children.filter(({ name }) => name !== 'appender'),
      ...tree.children.filter(isNamed('appender')),
    ],
  }),
  (_, tree) => withAttributes(tree, { update: tree.attributes.update ?? 'Merge' }),
  (_, tree) =>
    mapTree(tree, (one) =>
      one.name === 'logger' ? withAttributes(one, { additivity: one.attributes.additivity ?? 'true' }) : one,
    ),
  (_, tree) =>
    mapTree(tree, (one) => {
      const key = { appender: 'name', 'appender-ref': 'ref' }[one.name];
      return key && one.attributes[key] ? withAttributes(one, { [key]: `New${one.attributes[key]}` }) : one;
    }),
];

/** Another spelling of the same config. */
export function harmlessRewrite(random: Random, tree: Element): Element {
  return random.several(1, 3, () => random.pick(HARMLESS)).reduce((result, rewrite) => rewrite(random, result), tree);
}

export const UNKNOWN_NAMES = ['One', 'Two'];

/** Makes a value depend on a variable, a property, an appSetting or a token. */
export const withUnknown: Rewrite = (random, tree) =>
  replacing(random, tree, hasValue, (one) => {
    const name = random.pick(UNKNOWN_NAMES);
    const { value = '' } = one.attributes;
    const type = 'log4net.Util.PatternString';
    const choices = [
      { value: `\${${name}}` },
      { value: `${value}\${${name}}` },
      { value: `#{${name}}` },
      { type, value: `%property{${name}}` },
      { type, value: `${value}%appSetting{${name}}` },
    ];
    return [withAttributes(one, random.pick(choices))];
  });

const swapChildren = (random: Random, one: Element): Element => {
  const at = random.between(0, Math.max(one.children.length - 2, 0));
  return { ...one, children: one.children.toSpliced(at, 2, ...one.children.slice(at, at + 2).reverse()) };
};

function addingTo(name: string, make: (random: Random, tree: Element) => Element[]): Rewrite {
  return (random, tree) =>
    replacing(random, tree, isNamed(name), (one) => [
      { ...one, children: one.children.toSpliced(random.between(0, one.children.length), 0, ...make(random, tree)) },
    ]);
}

const NEAR_VALUES: [RegExp, string[]][] = [
  [/^(true|false)$/i, ['true', 'false']],
  [/^-?\d+$/, ['-1', '0', '1', '2', '5']],
  [new RegExp(`^(${CONFIG_LEVELS.join('|')})$`, 'i'), [...CONFIG_LEVELS, 'SEVERE', 'EMERGENCY']],
  [/^(Shop|Mail)/i, [...LOGGERS, 'Shop.']],
  [/^(Size|Date|Composite|Once)$/, ['Size', 'Date', 'Composite', 'Once']],
];
const NEAR_TEXTS = [
  ['One', 'Two'],
  ['HH', 'hh'],
  ['MM', 'M'],
  ['dd', 'd'],
  ['%n', '\n'],
  ['%date', '%utcdate'],
  ['A1', 'A0'],
  ['A', 'a'],
] as const;

function nearValue(random: Random, value: string): string {
  const choices = NEAR_VALUES.find(([shape]) => shape.test(value))?.[1];
  if (choices) return random.pick(choices);
  const [from, to] = random.maybe(
    1,
    NEAR_TEXTS.filter(([text]) => value.includes(text)),
  ) ?? [value, ''];
  return value.replace(from, to);
}

const changeValue: Rewrite = (random, tree) =>
  replacing(random, tree, hasValue, (one) => [
    withAttributes(one, { value: nearValue(random, one.attributes.value ?? '') }),
  ]);

const MUTATIONS: Rewrite[] = [
  withMistake,
  withUnknown,
  changeValue,
  changeValue,
  swapChildren,
  (_, tree) => mapTree(tree, (one) => withAttributes(one, { value: one.attributes.value?.replace('{One}', '{Two}') })),
  (random, tree) =>
    replacing(
      random,
      tree,
      () => true,
      () => [],
    ),
  (random, tree) =>
    replacing(
      random,
      tree,
      ({ children }) => children.length > 1,
      (one) => [swapChildren(random, one)],
    ),
  (random, tree) =>
    replacing(
      random,
      tree,
      ({ children }) => children.some(isNamed('appender-ref')),
      (one) => [{ ...one, children: one.children.toReversed() }],
    ),
  (_, tree) => ({ ...tree, children: tree.children.toReversed() }),
  (random, tree) => ({
    ...tree,
    children: [
      ...tree.children,
      element('logger', { name: random.pick(LOGGERS) }, settings({ level: random.maybe(0.7, CONFIG_LEVELS) })),
    ],
  }),
  (random, tree) =>
    withAttributes(tree, random.pick([{ update: 'Overwrite' }, { threshold: random.pick(CONFIG_LEVELS) }])),
  addingTo('appender', filterChain),
  addingTo('appender', (random) => settings({ threshold: random.pick(CONFIG_LEVELS) })),
  addingTo('appender', (random) => [
    component('filter', 'Filter.LoggerMatchFilter', { loggerToMatch: random.pick(LOGGERS), acceptOnMatch: false }),
  ]),
  addingTo('root', (random, tree) => [
    element('appender-ref', { ref: random.maybe(1, tree.children.filter(isNamed('appender')))?.attributes.name }),
  ]),
  (random, tree) => {
    const between = (reference: Element): Element =>
      element('appender', { name: 'Between', type: 'log4net.Appender.ForwardingAppender' }, [reference]);
    const added: Element[] = [];
    const result = replacing(random, tree, isNamed('appender-ref'), (one) => {
      added.push(between(one));
      return [element('appender-ref', { ref: 'Between' })];
    });
    return { ...result, children: [...result.children, ...added] };
  },
];

/** A config that differs a little, and may or may not behave differently. */
export const smallMutation: Rewrite = (random, tree) => random.pick(MUTATIONS)(random, tree);
