import { attributeText } from '../config/elements';
import type { AppenderConfig } from '../config/model';
import { canForward } from '../config/read-appender';
import { isReferenceTag } from '../config/tags';
import type { TextEdit } from '../xml/range';
import { insertElement } from '../xml/splice-insert';
import { setAttribute } from '../xml/splice-values';
import { childElements, descendants, type XmlElement } from '../xml/tree';
import { Refusal, type Draft } from './draft';
import type { IntentOf } from './intent';
import { appenderAt, declarationsOf, sectionOf } from './locate';
import { ensureLogger } from './loggers';
import { markup } from './section';
import { removeSettings } from './settings';

/** Finds every `<appender-ref>` to a name anywhere in the section, including those that log4net never follows. */
export function referencesTo(draft: Draft, name: string): XmlElement[] {
  return descendants(sectionOf(draft)).filter(
    (element) => isReferenceTag(element) && attributeText(element, 'ref') === name,
  );
}

export function pointReferences(draft: Draft, name: string, to: string): TextEdit[] {
  return referencesTo(draft, name).flatMap((element) => setAttribute(draft, element, 'ref', to));
}

/** The appender, and all that it forwards to at any distance. */
export function reachedFrom(start: AppenderConfig): Set<AppenderConfig> {
  const reached = new Set([start]);
  // Iterating over a Set also visits what is added on the way.
  for (const { refs } of reached) {
    for (const { target } of refs) if (target) reached.add(target);
  }
  return reached;
}

function checkForwarding(from: AppenderConfig, to: AppenderConfig): void {
  if (!canForward(from)) throw new Refusal(`${from.name} cannot pass events on to other appenders.`);
  if (reachedFrom(to).has(from))
    throw new Refusal(`Events would go round in a circle from ${from.name} to ${to.name} and back.`);
}

export function attach(draft: Draft, { to, appender }: IntentOf<'attach'>): void {
  if (appender === '') throw new Refusal('Give the appender a name first: references go by name.');
  const target = appenderAt(draft, { appender });
  if ('appender' in to) checkForwarding(appenderAt(draft, to), target);
  const { element, refs, name } = 'appender' in to ? appenderAt(draft, to) : ensureLogger(draft, to.logger);
  if (refs.some((reference) => reference.name === appender))
    throw new Refusal(`${appender} is already attached to ${name ?? 'root'}.`);
  const after = refs.at(-1)?.element ?? childElements(element).at(-1);
  draft.apply(insertElement(draft, element, after, markup('appender-ref', { ref: appender })));
}

export function detach(draft: Draft, { from, appender }: IntentOf<'detach'>): void {
  const owners = 'appender' in from ? [appenderAt(draft, from)] : declarationsOf(draft, from.logger);
  const references = owners.flatMap(({ refs }) => refs).filter(({ name }) => name === appender);
  if (references.length === 0) throw new Refusal(`${appender} is not attached here.`);
  if (references.some(({ inline }) => inline))
    draft.refuseUnlessForced('This appender is written in place of a reference, so detaching it deletes it.');
  removeSettings(draft, references);
}
