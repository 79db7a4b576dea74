import { REPOSITORY, shortName } from '../catalog/catalog';
import { BUILT_IN_LEVELS } from '../catalog/levels';
import type { Level, SettingInfo } from '../catalog/schema';
import { toUpperInvariant } from '../dotnet/parsing';
import { childElements, descendants, type XmlDocument, type XmlElement } from '../xml/tree';
import { convertValue, findLevel } from './convert';
import { attributeRange, attributeText } from './elements';
import type { Host } from './host';
import { LimitError, LIMITS } from './limits';
import type { Component, Configuration, Notice, RendererConfig } from './model';
import { NamedDateCache } from './named-dates';
import { readAppender } from './read-appender';
import { readLogger, readSwitch } from './read-logger';
import { readSetting } from './read-setting';
import { Reader } from './reader';
import { customLevelValue } from './tag-meaning';
import { kindInSection, sectionsIn } from './tags';
import { fillTokens } from './tokens';
import { explainLackOfAssembly, lacksAssembly, resolveType } from './type-names';
import { numberOf, textOf } from './values';

/** When a config is read, and which levels an earlier reading has left in force. */
export interface Moment {
  /** UTC milliseconds. */
  now: number;
  levels?: ReadonlyMap<string, Level>;
  /** The running process's own, which the reading changes. */
  namedDates?: NamedDateCache;
}

const UPDATE_MODES = { Merge: 0, Overwrite: 1 };

/** The `update` attribute of `<log4net>`, described as a setting since it is converted like one. */
const UPDATE: SettingInfo = {
  name: 'update',
  label: '',
  help: '',
  value: { kind: 'enum', members: UPDATE_MODES },
};

const builtInLevels = (): Map<string, Level> => new Map(BUILT_IN_LEVELS.map((level) => [level.name, level]));

function sectionProblem(document: XmlDocument, sections: XmlElement[]): Notice {
  const second = sections[1];
  return second
    ? {
        severity: 'error',
        code: 'several-log4net-elements',
        message: `The file has ${sections.length} <log4net> elements, so log4net refuses all of it.`,
        range: second.nameRange,
      }
    : {
        severity: 'note',
        code: 'no-log4net-element',
        message: 'The file has no <log4net> element, so log4net stays off and says nothing.',
        range: document.root.nameRange,
      };
}

function readAttributes(section: XmlElement, configuration: Configuration, reader: Reader): void {
  const switchOf = (name: string): boolean | undefined =>
    reader.attribute(section, name) === 'null' ? undefined : readSwitch(section, name, reader);
  const debug = switchOf('debug');
  const oldDebug = switchOf('configDebug');
  reader.debug = oldDebug ?? debug ?? false;
  configuration.debug = reader.debug;
  if (oldDebug !== undefined)
    reader.report(
      'warning',
      'progress',
      'configDebug is the old name of debug.',
      attributeRange(section, 'configDebug'),
    );

  const text = reader.attribute(section, 'update');
  const update = text === '' ? undefined : convertValue(text, UPDATE, reader.levels, reader.host);
  if (update?.kind === 'refusal')
    reader.error(update.code, `${update.cause} log4net takes it as Merge.`, attributeRange(section, 'update'));
  if (update?.kind === 'number' && update.number === UPDATE_MODES.Overwrite) {
    configuration.update = 'overwrite';
    reader.levels.clear();
    for (const [name, level] of builtInLevels()) reader.levels.set(name, level);
  }
  reader.progress(
    `Reading the config, to ${configuration.update === 'merge' ? 'merge it with' : 'overwrite'} what is in force.`,
    section.nameRange,
  );
}

function readThreshold(section: XmlElement, configuration: Configuration, reader: Reader): void {
  const text = reader.attribute(section, 'threshold');
  if (text === '' || text === 'null') return;
  const level = findLevel(reader.levels, text);
  if (!level)
    reader.error(
      'unknown-level',
      `There is no level "${text}", so this threshold is skipped.`,
      attributeRange(section, 'threshold'),
    );
  else if (reader.active) configuration.threshold = level;
}

function readRenderer(element: XmlElement, reader: Reader): RendererConfig {
  const renderingClass = reader.attribute(element, 'renderingClass');
  const renderedClass = reader.attribute(element, 'renderedClass');
  const { origin, type } = resolveType(renderingClass, reader.host);
  const range = attributeRange(element, 'renderingClass');
  const usable = origin === 'foreign' || type?.role === 'renderer';
  const isUnfound = lacksAssembly(renderedClass, reader.host);
  if (renderingClass.trim() !== '' && lacksAssembly(renderingClass, reader.host))
    reader.error(
      'unknown-type',
      `${explainLackOfAssembly(renderingClass, reader.host)} log4net skips this renderer.`,
      range,
    );
  else if (!usable) reader.error('unknown-type', `"${renderingClass}" is not a renderer, so log4net skips it.`, range);
  else if (renderedClass.trim() === '')
    reader.error('unknown-type', 'This renderer has no renderedClass, so log4net skips it.', element.nameRange);
  else if (isUnfound)
    reader.error(
      'unknown-type',
      `${explainLackOfAssembly(renderedClass, reader.host)} log4net skips this renderer.`,
      attributeRange(element, 'renderedClass'),
    );
  else if (origin === 'foreign')
    reader.foreign(
      renderingClass,
      `${shortName(renderingClass)} comes from another library: a mark stands for its text.`,
      range,
    );
  return {
    element,
    renderingClass,
    renderedClass,
    origin: usable && !isUnfound && renderedClass.trim() !== '' ? origin : 'unknown',
  };
}

function addLevel(entry: Component, reader: Reader): void {
  const name = textOf(entry, 'name', reader.host) ?? '';
  const given = numberOf(entry, 'value', reader.host);
  const value = customLevelValue(given, findLevel(reader.levels, name));
  reader.levels.set(toUpperInvariant(name), {
    name,
    value,
    displayName: textOf(entry, 'displayName', reader.host) || name,
  });
}

function readChild(child: XmlElement, configuration: Configuration, reader: Reader): void {
  const kind = kindInSection(child);
  if (kind === 'root' || kind === 'logger')
    configuration.loggers.push(readLogger(child, configuration.loggers, reader));
  else if (kind === 'renderer') configuration.renderers.push(readRenderer(child, reader));
  else if (kind === 'setting') {
    const setting = readSetting(child, { label: '<log4net>', known: REPOSITORY.settings }, reader);
    configuration.settings.push(setting);
    if (!reader.active) return;
    if (setting.value?.kind === 'level') configuration.threshold = setting.value.level;
    if (setting.value?.kind === 'object' && setting.info?.name === 'level') addLevel(setting.value.component, reader);
  }
}

/** Reads the appenders that nothing leads to, and links the references that log4net never follows. */
function collectAppenders(elements: XmlElement[], configuration: Configuration, reader: Reader): void {
  for (const element of elements) readAppender(element, 'never', reader);
  configuration.appenders = [...reader.appenders.values()].sort(
    (a, b) => a.element.range.start - b.element.range.start,
  );
  for (const reference of [...configuration.loggers, ...configuration.appenders].flatMap(({ refs }) => refs)) {
    const element = reader.appenderElements.get(reference.name);
    reference.target ??= element && reader.appenders.get(element);
  }
}

/**
 * Works out what log4net would build from a config, mistakes included. No other code reads the meaning of the XML.
 * Throws a LimitError for a config that is too large.
 */
export function readConfiguration(
  document: XmlDocument,
  host: Host,
  moment: Moment = { now: host.start },
): Configuration {
  const levels = moment.levels ? new Map(moment.levels) : builtInLevels();
  const sections = sectionsIn(document.root);
  const configuration: Configuration = {
    document,
    debug: false,
    update: 'merge',
    threshold: undefined,
    settings: [],
    levels,
    namedDates: moment.namedDates ?? new NamedDateCache(host),
    loggers: [],
    appenders: [],
    renderers: [],
    notices: [],
  };
  const [section] = sections;
  if (!section || sections.length > 1) return { ...configuration, notices: [sectionProblem(document, sections)] };

  const elements = descendants(section).filter(({ name }) => name === 'appender');
  if (elements.length > LIMITS.appenders)
    throw new LimitError(`The config has ${elements.length} appenders; the limit is ${LIMITS.appenders}.`);
  // A map keeps the last value of a key, and log4net takes the first appender of a name, so the list is reversed.
  const firstByName = new Map(
    elements.toReversed().map((element) => [fillTokens(attributeText(element, 'name'), host), element]),
  );
  firstByName.delete('');
  const reader = new Reader(host, moment.now, levels, firstByName, configuration.namedDates);
  readAttributes(section, configuration, reader);
  for (const child of childElements(section)) {
    readChild(child, configuration, reader);
    if (!reader.active) configuration.abort ??= { kind: reader.overflowed ? 'dies' : 'throws', element: child };
  }
  readThreshold(section, configuration, reader);
  reader.progress('The config is read.', section.endTag ?? section.nameRange);
  collectAppenders(elements, configuration, reader);
  return { ...configuration, section, notices: reader.notices };
}
