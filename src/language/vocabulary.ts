import { defaultOf, findType, LOGGER, REPOSITORY, typesFor } from '../catalog/catalog';
import type { SettingInfo, TypeInfo, ValueType } from '../catalog/schema';
import type { Target } from '../catalog/target';
import { BOOLEAN, PATTERN_LAYOUT, sequence, TEXT } from '../catalog/types/builders';
import type { ElementKind } from '../config/tag-meaning';
import { isParamTag } from '../config/tags';
import type { ScannedElement } from './scan';
import type { ScannedConfig } from './source';

/** What may stand in an attribute. */
export type Takes = ValueType | { kind: 'appenderName' | 'settingName' } | { kind: 'type'; types: TypeInfo[] };

export interface AttributeInfo {
  name: string;
  help: string;
  takes: Takes;
  default?: string;
}

/** Help for the elements that are not settings. `rest` is the snippet that completion puts after the name. */
export const STRUCTURE = {
  log4net: { help: 'Holds the whole configuration. A file may have only one.', rest: '>\n\t$0\n</log4net>' },
  appender: {
    help: 'A destination for events. It is built only when a logger or another appender refers to it.',
    rest: ' name="$1" type="$2">\n\t$0\n</appender>',
  },
  root: {
    help: 'The logger above all others. Its level is DEBUG unless it is given one.',
    rest: '>\n\t<level value="$1" />\n\t<appender-ref ref="$2" />\n</root>',
  },
  logger: {
    help: 'Sets up one logger, and through it all whose names continue its own after a dot.',
    rest: ' name="$1">\n\t<level value="$2" />\n</logger>',
  },
  'appender-ref': { help: 'Hands events to the appender of that name.', rest: ' ref="$1" />' },
  renderer: {
    help: 'Says how objects of one class are turned into text.',
    rest: ' renderingClass="$1" renderedClass="$2" />',
  },
  param: { help: 'Gives the setting that its name attribute names.', rest: ' name="$1" value="$2" />' },
} as const;

const attribute = (name: string, takes: Takes, help: string, defaultValue?: string): AttributeInfo => ({
  name,
  takes,
  help,
  default: defaultValue,
});

function fromSetting(info: SettingInfo, target: Target, name = info.name): AttributeInfo {
  return attribute(name, info.value, info.help, defaultOf(info, target));
}

function typeAttribute(types: TypeInfo[], name = 'type'): AttributeInfo {
  return attribute(name, { kind: 'type', types }, 'A .NET class. One from another library needs its assembly too.');
}

function ownAttributes(kind: Exclude<ElementKind, 'setting'>, target: Target): AttributeInfo[] {
  const settingAsAttribute = ({ settings }: TypeInfo, wanted: string): AttributeInfo[] =>
    settings.filter(({ name }) => name === wanted).map((info) => fromSetting(info, target));
  switch (kind) {
    case 'log4net':
      return [
        attribute('debug', BOOLEAN, 'On, log4net reports each step of reading the config.', 'false'),
        ...settingAsAttribute(REPOSITORY, 'threshold'),
        attribute(
          'update',
          sequence('Merge Overwrite'),
          'Whether it adds to what is in force or replaces it.',
          'Merge',
        ),
      ];
    case 'appender':
      return [
        attribute('name', TEXT, 'What references call it. Letter case counts.'),
        typeAttribute(typesFor(kind, target)),
      ];
    case 'logger':
      return [
        attribute('name', TEXT, 'Usually a namespace or a class. Letter case counts, and there are no wildcards.'),
        ...settingAsAttribute(LOGGER, 'additivity'),
      ];
    case 'appender-ref':
      return [attribute('ref', { kind: 'appenderName' }, 'The name of an appender. Letter case counts.')];
    case 'renderer':
      return [
        typeAttribute(typesFor(kind, target), 'renderingClass'),
        attribute('renderedClass', TEXT, 'The class of the objects, with its assembly.'),
      ];
    default:
      return [];
  }
}

function typesOf({ value }: SettingInfo, target: Target): TypeInfo[] {
  if (value.kind !== 'object') return value.kind === 'text' ? typesFor('patternString', target) : [];
  if (value.type === undefined) return typesFor(value.role, target);
  const only = findType(value.type);
  return only ? [only] : [];
}

/** The attributes that log4net reads on an element. */
export function attributesOf({ host, meaningOf }: ScannedConfig, element: ScannedElement): AttributeInfo[] {
  const { kind, info, type } = meaningOf(element);
  if (kind !== 'setting') return ownAttributes(kind, host);
  const naming = isParamTag(element) ? [attribute('name', { kind: 'settingName' }, 'The setting that it gives.')] : [];
  if (!info) return [...naming, attribute('value', TEXT, 'The value of the setting.'), typeAttribute([])];
  const types = typesOf(info, host);
  const takesValue = info.value.kind !== 'object' || type?.name === PATTERN_LAYOUT;
  return [
    ...naming,
    ...(takesValue ? [fromSetting(info, host, 'value')] : []),
    ...(types.length > 0 ? [typeAttribute(types)] : []),
  ];
}
