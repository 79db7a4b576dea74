import { attributeText } from '../config/elements';
import type { LoggerName } from '../config/lookup';
import type { LoggerConfig, Setting } from '../config/model';
import { isLevelTag, LEVEL_TAGS, LOGGER_TAGS } from '../config/tags';
import { insertElement } from '../xml/splice-insert';
import { removeAttribute, setAttribute } from '../xml/splice-values';
import { commonest } from '../xml/style';
import { Refusal, type Draft } from './draft';
import type { IntentOf } from './intent';
import { declarationsOf, describeLogger, loggerAt } from './locate';
import { addToSection, markup } from './section';
import { removeSettings, writeValue, writeValueAttribute } from './settings';

function checkName(name: string): void {
  if (name.trim() === '') throw new Refusal('A logger needs a name.');
}

function declare(draft: Draft, name: LoggerName): void {
  if (name === null) return addToSection(draft, markup('root'), ['appender']);
  checkName(name);
  const named = draft.configuration.loggers.filter((logger) => logger.name !== null);
  const tag = commonest(named.map(({ element }) => element.localName)) ?? 'logger';
  addToSection(draft, markup(tag, { name }), LOGGER_TAGS, ['root'], ['appender']);
}

/** Returns the logger's last declaration, and adds one if the file has none. */
export function ensureLogger(draft: Draft, name: LoggerName): LoggerConfig {
  if (declarationsOf(draft, name).length === 0) declare(draft, name);
  return loggerAt(draft, name);
}

export function addLogger(draft: Draft, { name }: IntentOf<'addLogger'>): void {
  if (declarationsOf(draft, name).length > 0) throw new Refusal(`${describeLogger(name)} is already in the file.`);
  declare(draft, name);
}

export function removeLogger(draft: Draft, { name }: IntentOf<'removeLogger'>): void {
  const declarations = declarationsOf(draft, name);
  if (declarations.length === 0) throw new Refusal(`${describeLogger(name)} is not in the file.`);
  removeSettings(draft, declarations);
}

export function renameLogger(draft: Draft, { name, to, children }: IntentOf<'renameLogger'>): void {
  if (name === null) throw new Refusal('Root has no name to change.');
  checkName(to);
  const named = draft.configuration.loggers.flatMap(({ name, element }) => (name === null ? [] : [{ name, element }]));
  const moved = named.filter((logger) => logger.name === name || (children && logger.name.startsWith(`${name}.`)));
  if (moved.length === 0) throw new Refusal(`${describeLogger(name)} is not in the file.`);
  const taken = new Set(named.filter((logger) => !moved.includes(logger)).map((logger) => logger.name));
  draft.apply(
    moved.flatMap((logger) => {
      const newName = to + logger.name.slice(name.length);
      if (taken.has(newName)) throw new Refusal(`${describeLogger(newName)} is already in the file.`);
      return setAttribute(draft, logger.element, 'name', newName);
    }),
  );
}

export function setLevel(draft: Draft, { logger: name, level }: IntentOf<'setLevel'>): void {
  const levelSettings = (): Setting[] => declarationsOf(draft, name).flatMap((logger) => logger.levelSettings);
  const { element } = ensureLogger(draft, name);
  if (level === null) return removeSettings(draft, levelSettings());

  const last = levelSettings().at(-1)?.element;
  if (last) {
    // log4net reads only the `value` attribute of a logger's <level>, and never its text.
    const write = isLevelTag(last) ? writeValueAttribute : writeValue;
    draft.apply(write(draft, last, level));
  } else {
    const tags = draft.configuration.loggers.flatMap((logger) => logger.levelSettings.map(({ name }) => name));
    const tag = commonest(tags.filter((name) => LEVEL_TAGS.includes(name))) ?? 'level';
    draft.apply(insertElement(draft, element, undefined, markup(tag, { value: level })));
  }
  draft.checkValueAt(levelSettings().at(-1)?.textRange);
}

export function setAdditivity(draft: Draft, { logger: name, additive }: IntentOf<'setAdditivity'>): void {
  const logger = ensureLogger(draft, name);
  const { element } = logger;
  const child = logger.settings.findLast(({ info }) => info?.name === 'additivity');
  if (child) return draft.apply(writeValue(draft, child.element, String(additive)));
  if (logger.additive === additive && draft.complaintsIn(element.startTag).length === 0) return;
  // True is the default, so it is written only in a file that writes it elsewhere.
  const spellsOutTrue = draft.configuration.loggers.some(
    (other) => attributeText(other.element, 'additivity').toLowerCase() === 'true',
  );
  draft.apply(
    additive && !spellsOutTrue
      ? removeAttribute(draft, element, 'additivity')
      : setAttribute(draft, element, 'additivity', String(additive)),
  );
}
