import { hasTrait } from '../catalog/catalog';
import { patternLayout } from '../catalog/types/builders';
import type { AppenderConfig, Setting } from '../config/model';
import { isAppenderTag } from '../config/tags';
import { settingOf } from '../config/values';
import { freeName } from '../text/free-name';
import { applyEdits } from '../xml/range';
import { removeElements } from '../xml/splice-elements';
import { insertElement } from '../xml/splice-insert';
import { setAttribute } from '../xml/splice-values';
import { Refusal, type Draft } from './draft';
import type { IntentOf } from './intent';
import { appenderAt, appendersNamed, sectionOf } from './locate';
import { AN_APPENDER, checkType } from './objects';
import { attach, pointReferences, referencesTo } from './references';
import { addToSection, markup } from './section';
import { writeValue } from './settings';
import { settingMarkup, spellType, startersOf } from './spelling';

function checkNewName(draft: Draft, name: string): void {
  if (name.trim() === '') throw new Refusal('An appender needs a name.');
  if (appendersNamed(draft, name).length > 0) throw new Refusal(`There is already an appender named "${name}".`);
}

/** Finds the setting that holds the text of the appender's file name, which may be inside a PatternString. */
function fileSettingOf(appender: AppenderConfig): Setting | undefined {
  const file = hasTrait(appender.type, 'writesFile') ? settingOf(appender, 'file') : undefined;
  return file?.component ? settingOf(file.component, 'conversionPattern') : file;
}

/**
 * Numbers the appender's file name if another appender has it. Of two appenders with one file, the second cannot get
 * the lock and writes nothing.
 */
function giveOwnFile(draft: Draft, name: string): void {
  const appender = appenderAt(draft, { appender: name });
  const file = fileSettingOf(appender);
  if (file?.text === undefined) return;
  const comparable = (path = ''): string => path.toLowerCase().replaceAll('\\', '/');
  const others = draft.configuration.appenders.filter((other) => other !== appender);
  const taken = new Set(others.map((other) => comparable(fileSettingOf(other)?.text)));
  const extension = /\.\w+$/.exec(file.text)?.[0] ?? '';
  const stem = file.text.slice(0, file.text.length - extension.length);
  let path = file.text;
  for (let number = 2; taken.has(comparable(path)); number++) path = `${stem}-${number}${extension}`;
  draft.apply(writeValue(draft, file.element, path));
}

export function addAppender(draft: Draft, { name, type: typeName, attachTo }: IntentOf<'addAppender'>): void {
  checkNewName(draft, name);
  const type = checkType(draft, typeName, AN_APPENDER);
  const starters = type ? startersOf(draft, type, name) : [patternLayout()];
  const settings = starters.map((starter) => settingMarkup(draft, starter, type));
  addToSection(draft, markup('appender', { name, type: spellType(draft, typeName) }, settings), ['appender']);
  giveOwnFile(draft, name);
  if (attachTo && !isAttached(draft, attachTo.logger, name))
    attach(draft, { kind: 'attach', to: attachTo, appender: name });
}

/** A new appender can be attached already, if the logger had a reference to its name that led nowhere. */
function isAttached({ configuration }: Draft, logger: string | null, appender: string): boolean {
  const refs = configuration.loggers.findLast(({ name }) => name === logger)?.refs ?? [];
  return refs.some(({ name }) => name === appender);
}

/**
 * Removes an appender and the references to it. If another appender has the same name, the references stay and lead to
 * that one.
 */
export function removeAppender(draft: Draft, { id }: IntentOf<'removeAppender'>): void {
  const { element, name } = appenderAt(draft, id);
  const isOnlyOneNamed = name !== '' && appendersNamed(draft, name).length === 1;
  draft.apply(removeElements(draft, [element, ...(isOnlyOneNamed ? referencesTo(draft, name) : [])]));
}

function nameableAppender(draft: Draft, id: IntentOf<'renameAppender'>['id']): AppenderConfig {
  const appender = appenderAt(draft, id);
  if (!isAppenderTag(appender.element))
    throw new Refusal('This appender is written as a setting, so it has no name of its own.');
  return appender;
}

export function renameAppender(draft: Draft, { id, to }: IntentOf<'renameAppender'>): void {
  const { element, name } = nameableAppender(draft, id);
  if (to === name) return;
  checkNewName(draft, to);
  // A reference leads to the first appender with its name, so renaming a later one moves no reference.
  const references = name !== '' && !id.nth ? pointReferences(draft, name, to) : [];
  draft.apply([...setAttribute(draft, element, 'name', to), ...references]);
}

export function duplicateAppender(draft: Draft, { id, name: wanted }: IntentOf<'duplicateAppender'>): void {
  const { element, name: original } = nameableAppender(draft, id);
  const name = wanted ?? freeName(`${original}Copy`, (other) => appendersNamed(draft, other).length > 0);
  checkNewName(draft, name);
  const renamed = applyEdits(draft.text, setAttribute(draft, element, 'name', name));
  const copy = renamed.slice(element.range.start, element.range.end + renamed.length - draft.text.length);
  if (element.parent === sectionOf(draft)) draft.apply(insertElement(draft, element.parent, element, copy));
  else addToSection(draft, copy, ['appender']);
  giveOwnFile(draft, name);
}
