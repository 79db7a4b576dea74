import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { findSetting, LOGGER } from '../catalog/catalog';
import type { Level } from '../catalog/schema';
import { DotNetException } from '../dotnet/exception';
import { parseBoolean } from '../dotnet/parsing';
import { attributeOf, childElements, type XmlElement } from '../xml/tree';
import { findLevel } from './convert';
import { attributeRange, attributeText } from './elements';
import type { LoggerConfig, Setting } from './model';
import { isInlineAppender, readReference } from './read-appender';
import { readSetting } from './read-setting';
import type { Reader } from './reader';
import { isLevelTag, isReferenceTag, kindInSection } from './tags';
import { fillTokens } from './tokens';

/** Reads an attribute that is true unless it says false. Gives undefined when it is missing or empty. */
export function readSwitch(element: XmlElement, name: string, reader: Reader): boolean | undefined {
  const text = reader.attribute(element, name);
  try {
    return text === '' ? undefined : parseBoolean(text);
  } catch (error) {
    if (!(error instanceof DotNetException)) throw error;
    reader.report(
      // The other switches turn internal debugging on. log4net skips them when it is on already, so may never complain.
      name === 'additivity' ? 'error' : 'warning',
      'invalid-value',
      `${name} must be true or false, not "${text}". log4net takes it as true.`,
      attributeRange(element, name),
    );
    return true;
  }
}

/** A level element, and the level that it gives in the terms of `LoggerConfig.level`. */
type LevelReading = { setting: Setting; level: Level | null | undefined };

/** `<level>` and `<priority>` are no ordinary settings: only the `value` attribute counts, and variables stay as typed. */
function readLevel(element: XmlElement, logger: LoggerConfig, reader: Reader): LevelReading {
  const written = attributeText(element, 'value');
  const lookups: Setting['lookups'] = [];
  const text = fillTokens(written, reader.host, lookups);
  const range = attributeRange(element, 'value');
  const level = findLevel(reader.levels, text);
  const setting: Setting = {
    element,
    name: element.localName,
    nameRange: element.nameRange,
    info: findSetting(LOGGER.settings, 'level'),
    lookups,
  };
  if (attributeOf(element, 'value')) Object.assign(setting, { text: written, textRange: range, resolved: text });
  const isRoot = logger.name === null;
  if (text === 'inherited') {
    if (isRoot)
      reader.error('unknown-level', 'Root has nothing to inherit from, so it keeps the level that it had.', range);
    return { setting, level: isRoot ? undefined : null };
  }
  if (level) return { setting: { ...setting, value: { kind: 'level', level } }, level };
  const cause =
    setting.text === undefined ? 'This level has no value attribute' : `There is no level "${text}" at this point`;
  reader.error(
    'unknown-level',
    `${cause}, so ${isRoot ? 'root keeps the level that it had' : `${logger.name} inherits its level`}.`,
    range,
  );
  return { setting, level: isRoot ? undefined : null };
}

function readChild(child: XmlElement, logger: LoggerConfig, reader: Reader): void {
  if (isReferenceTag(child) || isInlineAppender(child)) {
    logger.refs.push(readReference(child, reader));
    return;
  }
  if (isLevelTag(child)) {
    const { setting, level } = readLevel(child, logger, reader);
    logger.levelSettings.push(setting);
    if (level !== undefined && reader.active) logger.level = level;
    return;
  }
  const setting = readSetting(
    child,
    { label: logger.name === null ? 'Root' : 'A logger', known: LOGGER.settings },
    reader,
  );
  if (setting.info?.name === 'level') logger.levelSettings.push(setting);
  else logger.settings.push(setting);
  if (!reader.active) return;
  if (setting.value?.kind === 'level') logger.level = setting.value.level;
  if (setting.value?.kind === 'boolean') logger.additive = setting.value.flag;
}

/** The search for the parent of a name with a leading dot ends in time only at a logger that is named "". */
function checkName(element: XmlElement, name: string, earlier: readonly LoggerConfig[], reader: Reader): void {
  if (!name.startsWith('.') || !hasBehaviour(reader.host, 'failsOnLeadingDot')) return;
  if (earlier.some((logger) => logger.name === '')) return;
  const cause = `log4net ${reader.host.log4net} cannot make a logger whose name starts with a dot.`;
  reader.fail('fails-to-load', cause, attributeRange(element, 'name'));
}

export function readLogger(element: XmlElement, earlier: readonly LoggerConfig[], reader: Reader): LoggerConfig {
  const name = kindInSection(element) === 'root' ? null : reader.attribute(element, 'name');
  reader.progress(`Setting up ${name === null ? 'the root logger' : `the logger ${name}`}.`, element.nameRange);
  if (name !== null) checkName(element, name, earlier, reader);
  const additive = name === null ? undefined : (readSwitch(element, 'additivity', reader) ?? true);
  const logger: LoggerConfig = {
    kind: 'logger',
    element,
    name,
    additive,
    level: undefined,
    levelSettings: [],
    settings: [],
    refs: [],
  };
  for (const child of childElements(element)) readChild(child, logger, reader);
  if (logger.level) reader.progress(`${name ?? 'Root'} has the level ${logger.level.name}.`, element.nameRange);
  return logger;
}
