import { capitalised } from '../catalog/catalog';
import type { Setting } from '../config/model';
import { LEVEL_TAGS } from '../config/tags';
import type { TextEdit } from '../xml/range';
import { formatElement } from '../xml/splice-layout';
import { attributeOf, childElements } from '../xml/tree';
import type { Draft } from './draft';
import type { IntentOf } from './intent';
import { allSettings, sectionOf } from './locate';
import { respellSetting } from './settings';
import { canBeCompact, isParam } from './spelling';

const isInLogger = ({ configuration }: Draft, { element }: Setting): boolean =>
  configuration.loggers.some((logger) => logger.element === element.parent);

/**
 * Rewrites a plain value as `<param>`. Objects and a logger's level keep their own elements, as they do in log4net's
 * examples of this syntax.
 */
function toParam(draft: Draft, setting: Setting): TextEdit[] {
  const { element, name, info, text } = setting;
  const isPlainValue = text !== undefined && info?.value.kind !== 'object' && childElements(element).length === 0;
  const isLevel = isInLogger(draft, setting) && LEVEL_TAGS.includes(name);
  if (!isPlainValue || isLevel || !canBeCompact(element.name) || attributeOf(element, 'name')) return [];
  return respellSetting(draft, setting, info ? capitalised(name) : name, true);
}

function toCompact(draft: Draft, setting: Setting): TextEdit[] {
  const { element, info, text, resolved, value } = setting;
  const name = info?.name ?? setting.name;
  if (!isParam(setting) || !canBeCompact(name)) return [];
  // In a logger these two names are read by rules of their own, which agree with <param> only on a plain, known level.
  const isPlainLevel = value?.kind === 'level' && text === resolved && attributeOf(element, 'value');
  if (isInLogger(draft, setting) && LEVEL_TAGS.includes(name) && !isPlainLevel) return [];
  return respellSetting(draft, setting, name, false);
}

/** Rewrites every setting in one syntax. A setting that would mean something else there stays as it is. */
export function convertSyntax(draft: Draft, { to }: IntentOf<'convertSyntax'>): void {
  sectionOf(draft); // This refuses a file that has no section.
  const convert = to === 'param' ? toParam : toCompact;
  draft.apply(allSettings(draft.configuration).flatMap((setting) => convert(draft, setting)));
}

export function formatSection(draft: Draft): void {
  draft.apply(formatElement(draft, sectionOf(draft)));
}
