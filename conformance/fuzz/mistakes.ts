import { type Element, element } from './draft';
import type { Random } from './random';

/** The recorder's database and mail server accept anything, so it cannot judge slips in how to reach them. */
const UNJUDGED = /^(connection|remote|smtpHost|to$|from$)/;

function slip(random: Random, target: Element): Element[] {
  const { name, attributes, children } = target;
  const key = random.maybe(1, Object.keys(attributes)) ?? 'value';
  const value = attributes[key] ?? '';
  const withValue = (wrong: string | undefined): Element[] => [
    element(name, { ...attributes, [key]: wrong }, children),
  ];
  return random.pick([
    [],
    [target, target],
    [element(`${name}s`, attributes, children)],
    [element(name.toUpperCase(), attributes, children)],
    [element('param', { name, ...attributes }, children)],
    ...[`${value}x`, ` ${value} `, value.toLowerCase(), '', undefined].map(withValue),
  ]);
}

/** Makes one slip of the hand somewhere below `parent`. */
export function withMistake(random: Random, parent: Element): Element {
  const target = random.maybe(1, parent.children);
  if (!target || UNJUDGED.test(target.name)) return parent;
  const goDeeper = target.children.length > 0 && (!('type' in target.attributes) || random.chance(0.8));
  const changed = goDeeper ? [withMistake(random, target)] : slip(random, target);
  return { ...parent, children: parent.children.flatMap((child) => (child === target ? changed : [child])) };
}
