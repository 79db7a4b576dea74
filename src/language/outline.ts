import { shortName } from '../catalog/catalog';
import type { ElementKind } from '../config/tag-meaning';
import { settingNameOf } from '../config/tags';
import type { Range } from '../xml/range';
import { attributeOf, type ScannedElement } from './scan';
import { elementsOf, valueIn, type ScannedConfig } from './source';

export interface OutlineItem {
  name: string;
  detail: string;
  kind: ElementKind;
  range: Range;
  /** Where to put the cursor. */
  nameRange: Range;
  children: OutlineItem[];
}

const MAX_DEPTH = 8;

function captionOf(source: ScannedConfig, element: ScannedElement): [name: string, detail: string] | undefined {
  const { kind, info } = source.meaningOf(element);
  const given = (name: string): string => attributeOf(element, name)?.value.trim() ?? '';
  switch (kind) {
    case 'appender':
      return [given('name'), shortName(given('type'))];
    case 'root':
    case 'logger':
      return [given('name'), valueIn(source, element, 'level') ?? ''];
    case 'renderer':
      return [shortName(given('renderedClass')), 'renderer'];
    default:
      if (info?.value.kind !== 'object') return undefined;
      return [settingNameOf(element), shortName(given('type')) || (valueIn(source, element, 'name') ?? '')];
  }
}

function itemsIn(source: ScannedConfig, parent: ScannedElement, depth: number): OutlineItem[] {
  return parent.children.flatMap((element) => {
    const caption = captionOf(source, element);
    if (!caption) return [];
    const [name, detail] = caption;
    const { start, end, nameRange } = element;
    return {
      name: name || element.name,
      detail,
      kind: source.meaningOf(element).kind,
      range: { start, end },
      nameRange,
      children: depth < MAX_DEPTH ? itemsIn(source, element, depth + 1) : [],
    };
  });
}

/** Lists the appenders, loggers, renderers and custom levels, with the objects inside them. */
export function outline(source: ScannedConfig): OutlineItem[] {
  return elementsOf(source, 'log4net').flatMap((section) => itemsIn(source, section, 1));
}
