import { hasTrait } from '../../catalog/catalog';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import type { ConverterInfo } from '../../catalog/schema';
import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import { appendsToFile, rollingSettings, type RollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import { appendersLeadingTo } from '../../config/lookup';
import type { AppenderConfig, Component, LoadedConfig, Setting } from '../../config/model';
import { converterNames, findConverter, tokenizePattern, type ConverterToken } from '../../config/pattern';
import { customConverters } from '../../config/pattern-parts';
import { flagOf, objectOf, settingsNamed, shortNameOf, textOf, type Owner } from '../../config/values';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { appenderKindOf } from '../../engine/appenders/kinds';
import { encodingFor } from '../../engine/appenders/network';

/** One use of a built-in converter. */
export interface ConverterUse extends ConverterToken {
  info: ConverterInfo;
}

/** The objects that are nested in an owner, at any depth, also those that log4net refuses. */
export function partsWithin({ settings }: Owner): Component[] {
  return settings.flatMap(({ component }) => (component ? [component, ...partsWithin(component)] : []));
}

function convertersIn(
  text: string,
  owner: Component | undefined,
  all: readonly ConverterInfo[],
  host: Host,
): ConverterUse[] {
  const custom = customConverters(owner, all, host);
  return tokenizePattern(text, [...converterNames(all, host), ...custom.keys()]).flatMap((token): ConverterUse[] => {
    if (token.kind !== 'converter') return [];
    const info = custom.has(token.name) ? custom.get(token.name) : findConverter(all, token.name);
    return info ? [{ ...token, info }] : [];
  });
}

/** The converters in the PatternStrings of an owner's own settings. */
function stringConvertersOf(owner: Owner, host: Host): ConverterUse[] {
  const kind = owner.type?.name ?? '';
  const isPattern = ({ isPatternString, info }: Setting): boolean =>
    isPatternString === true ||
    (owner.type?.role === 'patternString' && info?.name === 'conversionPattern') ||
    (kind.endsWith('.DynamicPatternLayout') && (info?.name === 'header' || info?.name === 'footer'));
  return owner.settings
    .filter(isPattern)
    .flatMap(({ text = '' }) => convertersIn(text, undefined, STRING_CONVERTERS, host));
}

/** What the answers in by-topic/ ask about one appender. Types go by their short names, and converters by their usual ones. */
export class AppenderFacts {
  readonly host: Host;
  /** The appender itself, and every object within it. */
  readonly parts: Component[];
  readonly settings: Setting[];
  /** The converters of its layouts. */
  readonly converters: ConverterUse[];
  /** The converters of its PatternStrings. */
  readonly stringConverters: ConverterUse[];
  /** The appenders that forward to it, at any distance. */
  readonly senders: AppenderConfig[];
  readonly rolling: RollingSettings | undefined;

  constructor(
    readonly appender: AppenderConfig,
    readonly config: LoadedConfig,
  ) {
    const { host } = config;
    this.host = host;
    this.parts = [appender, ...partsWithin(appender)];
    this.settings = this.parts.flatMap(({ settings }) => settings);
    this.converters = this.layouts.flatMap((layout) =>
      convertersIn(textOf(layout, 'conversionPattern', host) ?? '', layout, LAYOUT_CONVERTERS, host),
    );
    this.stringConverters = this.parts.flatMap((part) => stringConvertersOf(part, host));
    this.senders = [...appendersLeadingTo(config.configuration, appender)].filter(
      (other) => other !== appender && other.state === 'built',
    );
    this.rolling = this.is('RollingFileAppender') ? rollingSettings(appender, host) : undefined;
  }

  is(...types: string[]): boolean {
    return types.includes(shortNameOf(this.appender));
  }

  partsOf(...types: string[]): Component[] {
    return this.parts.filter((part) => types.includes(shortNameOf(part)));
  }

  has(...types: string[]): boolean {
    return this.partsOf(...types).length > 0;
  }

  /** Whether the appender, or an object within it, has an element for one of these settings. */
  sets(...names: string[]): boolean {
    return names.some((name) => settingsNamed(this, name).length > 0);
  }

  /** The value in force of one of the appender's own settings, or an empty text. */
  text(name: string): string {
    return textOf(this.appender, name, this.host) ?? '';
  }

  usesOf(...converters: string[]): ConverterUse[] {
    return this.converters.filter(({ info }) => converters.includes(info.names[0]));
  }

  prints(...converters: string[]): boolean {
    return this.usesOf(...converters).length > 0;
  }

  /** Whether one of its PatternStrings has one of these converters. */
  reads(...converters: string[]): boolean {
    return this.stringConverters.some(({ info }) => converters.includes(info.names[0]));
  }

  /** Whether a buffer on the way, or its own, drops this field. One of another library is taken to heed its `fix`. */
  loses(field: keyof typeof FIX_FLAGS): boolean {
    return [this.appender, ...this.senders].some(
      (one) =>
        (hasTrait(one.type, 'buffers') || settingsNamed(one, 'fix').length > 0) &&
        (fixFlagsOf(one) & FIX_FLAGS[field]) === 0,
    );
  }

  /** Whether it prints or filters on this property, or prints them all. */
  usesProperty(name: RegExp): boolean {
    const keys = this.partsOf('PropertyFilter', 'MdcFilter', 'RawPropertyLayout').map(
      (part) => textOf(part, 'key', this.host) ?? '',
    );
    const isPrinted = this.usesOf('property').some(({ option }) => option === undefined || name.test(option));
    return isPrinted || this.hasXmlLayout || keys.some((key) => name.test(key));
  }

  /** Whether it looks at any property of an event, the stack of NDC included. */
  get readsProperties(): boolean {
    return this.usesProperty(/(?:)/) || this.prints('ndc') || this.has('NdcFilter') || this.is('EventLogAppender');
  }

  get printsLocation(): boolean {
    const isInXml = this.layouts.some((layout) => flagOf(layout, 'locationInfo', this.host));
    return isInXml || this.converters.some(({ info }) => info.needsFix === 'LocationInfo');
  }

  get printsThread(): boolean {
    return this.prints('thread') || this.hasXmlLayout;
  }

  get layouts(): Component[] {
    return this.parts.filter(({ type }) => type?.role === 'layout');
  }

  get hasXmlLayout(): boolean {
    return this.has('XmlLayout', 'XmlLayoutSchemaLog4j');
  }

  /** Whether events wait in a buffer, its own or one on the way. */
  get isBuffered(): boolean {
    return hasTrait(this.appender.type, 'buffers') || this.getsBatches;
  }

  get getsBatches(): boolean {
    return this.senders.some(({ type }) => hasTrait(type, 'buffers'));
  }

  get writesFile(): boolean {
    return appenderKindOf(this.appender).medium === 'file';
  }

  get appends(): boolean {
    return appendsToFile(this.appender);
  }

  /** Whether it rolls a file to a numbered name. */
  get numbersFiles(): boolean {
    const { rolling } = this;
    return rolling !== undefined && rolling.maxBackups !== 0 && (rolling.bySize || !this.appends);
  }

  /** Whether it ever renames the file that it writes. */
  get renamesFiles(): boolean {
    const { rolling } = this;
    if (!rolling) return false;
    return (rolling.byDate && rolling.fixedName) || (this.numbersFiles && (rolling.fixedName || !rolling.countsUp));
  }

  get lockingModel(): string {
    const model = objectOf(this.appender, 'lockingModel');
    return model ? shortNameOf(model) : 'ExclusiveLock';
  }

  /** Whether its encoding has every character. */
  get writesUnicode(): boolean {
    return /^utf/i.test(encodingFor({ config: this.appender, host: this.host }).name);
  }
}
