import { findSetting } from '../../catalog/catalog';
import { attributeText } from '../../config/elements';
import type { AppenderId, LoggerName } from '../../config/lookup';
import type { Component, Setting } from '../../config/model';
import { isLevelTag, isReferenceTag, settingNameOf } from '../../config/tags';
import { settingOf, settingsNamed } from '../../config/values';
import { count } from '../../text/phrase';
import { encloses, type Range } from '../../xml/range';
import { insertElement } from '../../xml/splice-insert';
import { attributeOf, childElements, type XmlElement } from '../../xml/tree';
import type { Draft } from '../draft';
import { appenderAt, loggerAt } from '../locate';
import { ensureLogger, setAdditivity, setLevel } from '../loggers';
import { expandShorthand } from '../settings';
import { placePart, type Part } from './restyle';
import { childrenWithComments } from './snippet';

export const partAt = (text: string, parent: XmlElement, range: Range): Part => ({
  text,
  nodes: parent.children.filter((child) => encloses(range, child.range)),
});

function placeIn(draft: Draft, parent: XmlElement, after: XmlElement | undefined, part: Part): void {
  placePart(draft, part, (placeholder) => draft.apply(insertElement(draft, parent, after, placeholder)));
}

/**
 * Merges a pasted logger into the config's own, and returns a sentence for each change. A second declaration would
 * instead take away the appenders of the first.
 */
export function mergeLogger(draft: Draft, name: LoggerName, { text, nodes }: Part, pasted: XmlElement): string[] {
  const label = name ?? 'root';
  const notes: string[] = [];
  const append = (part: Part): void => {
    const { element } = loggerAt(draft, name);
    placeIn(draft, element, childElements(element).at(-1), part);
  };
  ensureLogger(draft, name);
  for (const child of pasted.children) {
    const { refs, levelSettings } = loggerAt(draft, name);
    if (child.kind === 'element' && isLevelTag(child) && attributeOf(child, 'value')) {
      const [old, level] = [levelSettings.at(-1)?.text, attributeText(child, 'value')];
      if (old?.toUpperCase() === level.toUpperCase()) continue;
      setLevel(draft, { kind: 'setLevel', logger: name, level });
      notes.push(`The level of ${label} ${old ? `changes from ${old} to` : 'is set to'} ${level}.`);
    } else if (child.kind === 'element' && isReferenceTag(child)) {
      const appender = attributeText(child, 'ref');
      if (refs.some((reference) => reference.name === appender)) continue;
      append({ text, nodes: [child] });
      notes.push(`${appender} is attached to ${label}.`);
    } else append({ text, nodes: [child] });
  }
  const comments = nodes.filter(({ kind }) => kind === 'comment');
  if (comments.length > 0) placeIn(draft, loggerAt(draft, name).element, undefined, { text, nodes: comments });
  const additive = attributeText(pasted, 'additivity').trim().toLowerCase() !== 'false';
  if (name !== null && attributeOf(pasted, 'additivity') && additive !== loggerAt(draft, name).additive) {
    setAdditivity(draft, { kind: 'setAdditivity', logger: name, additive });
    notes.push(`The additivity of ${label} changes to ${additive}.`);
  }
  return notes;
}

/** A filter goes to the end of the chain, but above a closing DenyAllFilter, which no event gets past. */
function addFilters(draft: Draft, appender: Component, filters: Part): string {
  const own = settingsNamed(appender, 'filter');
  const denyAll = own.find(({ element }) => attributeText(element, 'type').includes('DenyAllFilter'));
  const children = childElements(appender.element);
  const after = denyAll ? children[children.indexOf(denyAll.element) - 1] : (own.at(-1)?.element ?? children.at(-1));
  placeIn(draft, appender.element, after, filters);
  const earlier = denyAll ? own.indexOf(denyAll) : own.length;
  return (earlier > 0 ? `, after its ${count(earlier, 'filter')}` : '') + (denyAll ? ', above its DenyAllFilter' : '');
}

/** Gives an appender the children of `holder`. A setting that it can have only once replaces its own. */
export function mergeSettings(draft: Draft, id: AppenderId, text: string, holder: XmlElement): string[] {
  const notes: string[] = [];
  const filters: Part['nodes'][] = [];
  for (const { element, range } of childrenWithComments(holder)) {
    const part = partAt(text, holder, range);
    const name = settingNameOf(element);
    if (name.toLowerCase() === 'filter') {
      filters.push(part.nodes);
      continue;
    }
    if (name.toLowerCase() === 'conversionpattern' && settingOf(appenderAt(draft, id), 'layout'))
      expandShorthand(draft, { owner: id, path: [{ setting: 'layout', index: 0 }] });
    const appender = appenderAt(draft, id);
    const layout = settingOf(appender, 'layout')?.component;
    const owner = layout && findSetting(layout.type?.settings ?? [], name) ? layout : appender;
    // Of an appender from another library, only the layout is known to be single.
    const isSingle = ({ info }: Setting): boolean => (info ? !info.repeats : name.toLowerCase() === 'layout');
    const replaced = settingsNamed(owner, name).findLast(isSingle)?.element;
    if (replaced) placePart(draft, part, (placeholder) => draft.apply([{ ...replaced.range, text: placeholder }]));
    else placeIn(draft, owner.element, childElements(owner.element).at(-1), part);
    notes.push(replaced ? `The ${name} of ${id.appender} is replaced.` : `${id.appender} gets the ${name}.`);
  }
  if (filters.length === 0) return notes;
  const where = addFilters(draft, appenderAt(draft, id), { text, nodes: filters.flat() });
  return [...notes, `${id.appender} gets ${count(filters.length, 'filter')}${where}.`];
}
