import { reachesOf, type Reaches } from '../analysis/routing/reach';
import { hasTrait } from '../catalog/catalog';
import type { Trait } from '../catalog/schema';
import { attributeRange } from '../config/elements';
import type { Host } from '../config/host';
import type { AppenderConfig, Component, Configuration, Setting } from '../config/model';
import { rangeOf, settingOf } from '../config/values';
import { encloses, positionsIn, type Range } from '../xml/range';
import { lastIndexAtMost } from '../xml/sorted';
import { attributeOf, valueOffsets, type XmlElement } from '../xml/tree';
import type { Finding } from './diagnostic';
import { Repairs } from './repairs';

export type Rule = (scope: Scope) => Iterable<Finding>;

/** A setting with the object that has it. `owner` is absent for a logger's or the repository's. */
export interface PlacedSetting {
  setting: Setting;
  owner?: Component;
  appender?: AppenderConfig;
}

function placed(settings: readonly Setting[], owner?: Component, appender?: AppenderConfig): PlacedSetting[] {
  return settings.flatMap((setting) => [
    { setting, owner, appender },
    ...placed(setting.component?.settings ?? [], setting.component, appender),
  ]);
}

export const nameRangeOf = ({ element }: AppenderConfig): Range => attributeRange(element, 'name');

/** The value of the first of these settings that is in force, or else the appender's name. */
export function settingRangeOf(appender: AppenderConfig, ...names: string[]): Range {
  const setting = names.map((name) => settingOf(appender, name)).find(Boolean);
  return setting ? rangeOf(setting) : nameRangeOf(appender);
}

/** The innermost setting around a range. */
export function settingAt(scope: Scope, range: Range): PlacedSetting | undefined {
  let found: PlacedSetting | undefined;
  let element: XmlElement | undefined = scope.configuration.document.root;
  for (; element; element = childAround(element, range)) found = scope.settingsByElement.get(element) ?? found;
  return found;
}

function childAround({ children }: XmlElement, range: Range): XmlElement | undefined {
  const child = children[lastIndexAtMost(children, range.start, (node) => node.range.start)];
  return child?.kind === 'element' && encloses(child.range, range) ? child : undefined;
}

/** What the rules read, and the means to offer repairs. */
export class Scope {
  /** Every setting at any depth, in document order within its logger or appender. */
  readonly settings: PlacedSetting[];
  readonly settingsByElement: ReadonlyMap<XmlElement, PlacedSetting>;
  readonly repairs: Repairs;
  readonly lineOf: (range: Range) => number;
  private knownReaches: Reaches | undefined;

  constructor(
    readonly text: string,
    readonly configuration: Configuration,
    readonly host: Host,
    readonly fileName = '',
  ) {
    const { settings, loggers, appenders } = configuration;
    this.settings = [
      ...placed(settings),
      ...loggers.flatMap((logger) => placed([...logger.levelSettings, ...logger.settings])),
      ...appenders.flatMap((appender) => placed(appender.settings, appender, appender)),
    ];
    this.settingsByElement = new Map(this.settings.map((placed) => [placed.setting.element, placed]));
    this.repairs = new Repairs(text, configuration, host);
    const positionOf = positionsIn(text);
    this.lineOf = ({ start }) => positionOf(start).line;
  }

  get reaches(): Reaches {
    return (this.knownReaches ??= reachesOf(this.configuration, this.host));
  }

  /** The appenders of a built-in type that exists in this build, used or not. */
  builtIn(trait?: Trait): AppenderConfig[] {
    return this.configuration.appenders.filter(
      ({ origin, type }) => origin === 'built-in' && type?.role === 'appender' && (!trait || hasTrait(type, trait)),
    );
  }

  /** Where a stretch of a setting's text stands in the file. */
  within(setting: Setting, start: number, end: number): Range {
    const attribute = attributeOf(setting.element, 'value');
    const whole = rangeOf(setting);
    if (attribute) {
      const offsets = valueOffsets(this.text, attribute);
      return { start: offsets[start] ?? whole.start, end: offsets[end] ?? whole.end };
    }
    const shift = this.text.slice(whole.start, whole.end).indexOf(setting.text ?? '');
    return shift < 0 ? whole : { start: whole.start + shift + start, end: whole.start + shift + end };
  }
}
