import { reachesOf, type Reaches } from '../../analysis/routing/reach';
import { hasTrait } from '../../catalog/catalog';
import type { Trait } from '../../catalog/schema';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component, Configuration, Setting } from '../../config/model';
import { rangeOf } from '../../config/values';
import type { Surroundings } from '../../project/surroundings';
import { positionsIn, type Range } from '../../xml/range';
import { attributeOf, descendants, valueOffsets, type XmlElement } from '../../xml/tree';
import { Repairs } from './repairs';

/** A setting with the object that has it. `owner` is absent for a logger's or the repository's. */
export interface PlacedSetting {
  setting: Setting;
  owner?: Component;
  appender?: AppenderConfig;
}

/** Lists the settings of a config together with those of their nested objects, at any depth. */
function placedSettingsOf({ settings, loggers, appenders }: Configuration): PlacedSetting[] {
  const placed: PlacedSetting[] = [];
  function add(list: readonly Setting[], owner?: Component, appender?: AppenderConfig): void {
    for (const setting of list) {
      placed.push({ setting, owner, appender });
      if (setting.component) add(setting.component.settings, setting.component, appender);
    }
  }
  add(settings);
  for (const logger of loggers) add([...logger.levelSettings, ...logger.settings]);
  for (const appender of appenders) add(appender.settings, appender, appender);
  return placed;
}

/** What a rule reads, and its means to offer fixes. All rules share one context during a check. */
export class RuleContext {
  /** Every setting at any depth, in document order within its logger or appender. */
  readonly settings: PlacedSetting[];
  readonly repairs: Repairs;
  /** Gives the line that a range starts on, for use in a message. */
  readonly lineOf: (range: Range) => number;
  private knownReaches: Reaches | undefined;

  constructor(
    readonly text: string,
    readonly configuration: Configuration,
    readonly host: Host,
    readonly fileName = '',
    /** Absent for a config that is given alone. */
    readonly surroundings?: Surroundings,
  ) {
    this.settings = placedSettingsOf(configuration);
    this.repairs = new Repairs(text, configuration, host);
    const positionOf = positionsIn(text);
    this.lineOf = ({ start }) => positionOf(start).line;
  }

  /** Where the events of each logger and level can go. It is worked out when a rule first asks. */
  get reaches(): Reaches {
    return (this.knownReaches ??= reachesOf(this.configuration, this.host));
  }

  /** The appenders of a built-in type that exists in this build, used or not. */
  builtInAppenders(trait?: Trait): AppenderConfig[] {
    return this.configuration.appenders.filter(
      ({ origin, type }) => origin === 'built-in' && type?.role === 'appender' && (!trait || hasTrait(type, trait)),
    );
  }

  /** Turns offsets in a setting's text into a range of the file, where an entity takes more than one character. */
  rangeWithin(setting: Setting, start: number, end: number): Range {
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

/** Wraps an analysis that several rules read, so that it runs at most once in a check. */
export function oncePerCheck<Result>(analyse: (context: RuleContext) => Result): (context: RuleContext) => Result {
  const results = new WeakMap<RuleContext, { result: Result }>();
  return (context) => {
    const known = results.get(context) ?? { result: analyse(context) };
    results.set(context, known);
    return known.result;
  };
}

/** Every element of the file, in document order. */
export const elementsIn = oncePerCheck(({ configuration }): readonly XmlElement[] =>
  descendants(configuration.document.root),
);
