import { defaultOf, hasTrait } from '../catalog/catalog';
import type { SettingInfo } from '../catalog/schema';
import { existsIn } from '../catalog/target';
import type { Range } from '../xml/range';
import type { Completion } from './completion';
import { attributeOf, type ScannedElement } from './scan';
import { elementsOf, type ScannedConfig } from './source';
import { attributesOf, STRUCTURE } from './vocabulary';

type Offer = Pick<Completion, 'label' | 'kind' | 'detail' | 'help'>;

/** The settings of an element's type in this build: the common ones first, and those that it has already last. */
export function settingOffers(
  { host, meaningOf }: ScannedConfig,
  owner: ScannedElement | undefined,
  typed?: ScannedElement,
): (Offer & { info: SettingInfo })[] {
  const { kind, settings } = meaningOf(owner);
  const given = new Set(owner?.children.filter((child) => child !== typed).map((child) => meaningOf(child).info));
  const isAlreadySet = (info: SettingInfo): boolean => given.has(info) && !info.repeats;
  const orderOf = (info: SettingInfo): number => {
    if (isAlreadySet(info)) return 2;
    return info.rank === 'common' ? 0 : 1;
  };
  return settings
    .filter((info) => info.rank !== 'internal' && existsIn(info, host))
    .filter(({ name }) => kind !== 'root' || name !== 'additivity')
    .sort((a, b) => orderOf(a) - orderOf(b))
    .map((info) => {
      const defaultValue = defaultOf(info, host);
      const help = defaultValue === undefined ? info.help : `${info.help} Default: ${defaultValue}`;
      return { info, label: info.name, kind: 'setting', detail: isAlreadySet(info) ? 'Already set' : info.label, help };
    });
}

function structuralElementsIn(
  source: ScannedConfig,
  parent: ScannedElement | undefined,
  typed?: ScannedElement,
): (keyof typeof STRUCTURE)[] {
  const { kind, type } = source.meaningOf(parent);
  switch (kind) {
    case 'outside':
      return elementsOf(source, 'log4net').every((section) => section === typed) ? ['log4net'] : [];
    case 'log4net':
      return ['appender', 'logger', 'root', 'renderer'];
    case 'root':
    case 'logger':
      return ['appender-ref'];
    case 'appender':
      return !type || hasTrait(type, 'forwards') ? ['appender-ref'] : [];
    default:
      return [];
  }
}

function snippetAfterName({ name, value }: SettingInfo): string {
  if (value.kind !== 'object') return ' value="$1" />';
  return `${value.type && value.role === 'entry' ? '' : ' type="$1"'}>\n\t$0\n</${name}>`;
}

/**
 * Offers the elements that may stand in `parent`. `typed` is the tag whose name is at `range`. Without one, each offer
 * starts with its own `<`.
 */
export function elementCompletions(
  source: ScannedConfig,
  parent: ScannedElement | undefined,
  range: Range,
  typed?: ScannedElement,
): Completion[] {
  const structural = (name: keyof typeof STRUCTURE): Offer & { rest: string } => ({
    label: name,
    kind: 'element',
    ...STRUCTURE[name],
  });
  const takesSettings = !['outside', 'appender-ref', 'renderer'].includes(source.meaningOf(parent).kind);
  const offers = [
    ...structuralElementsIn(source, parent, typed).map(structural),
    ...settingOffers(source, parent, typed).map(({ info, ...offer }) => ({ ...offer, rest: snippetAfterName(info) })),
    ...(takesSettings ? [structural('param')] : []),
  ];
  const isWritten = typed !== undefined && (typed.attributes.length > 0 || typed.endName !== undefined);
  // Editors add the `>` as soon as `<` is typed.
  const bracketLength = typed
    ? (/^ ?\/?>/.exec(source.text.slice(range.end, range.end + ' />'.length))?.[0].length ?? 0)
    : 0;
  const whole = { start: range.start, end: range.end + bracketLength };
  const completions = offers.map(({ rest, ...offer }): Completion => {
    if (isWritten) return { ...offer, range, text: offer.label };
    return { ...offer, range: whole, text: `${typed ? '' : '<'}${offer.label}${rest}`, isSnippet: true };
  });
  if (!typed || isWritten || !parent || parent.endName) return completions;
  return [...completions, { label: `/${parent.name}`, kind: 'element', range: whole, text: `/${parent.name}>` }];
}

export function attributeCompletions(source: ScannedConfig, element: ScannedElement, range: Range): Completion[] {
  const typed = element.attributes.find(({ nameRange }) => nameRange === range);
  return attributesOf(source, element)
    .filter(({ name }) => [undefined, typed].includes(attributeOf(element, name)))
    .map(({ name, help }) => ({
      label: name,
      kind: 'attribute',
      help,
      range,
      ...(typed?.valueRange ? { text: name } : { text: `${name}="$1"`, isSnippet: true }),
    }));
}

export function endTagCompletions(
  { text }: ScannedConfig,
  open: ScannedElement | undefined,
  range: Range,
): Completion[] {
  if (!open) return [];
  const end = range.end + (text[range.end] === '>' ? 1 : 0);
  return [{ label: open.name, kind: 'element', range: { start: range.start, end }, text: `${open.name}>` }];
}
