import { hasTrait, shortName } from '../catalog/catalog';
import { childElements, type XmlElement } from '../xml/tree';
import { checkAppender } from './check-appender';
import { attributeRange, attributeText, settingAsWritten } from './elements';
import { LimitError, LIMITS } from './limits';
import type { AppenderConfig, AppenderRef } from './model';
import { ownerOf, readSetting } from './read-setting';
import type { Reader } from './reader';
import { appenderSettingsOf } from './tag-meaning';
import { isReferenceTag } from './tags';
import { explainUnknownType, resolveType } from './type-names';

/** How log4net comes to an appender: by a reference, where it stands inside its user, or never. */
type Approach = 'reference' | 'inline' | 'never';

/** An appender from another library that holds references is taken to forward. */
export function canForward({ type, origin }: AppenderConfig): boolean {
  return origin === 'foreign' || hasTrait(type, 'forwards');
}

/**
 * Whether the element is an `<appender>` written where a reference belongs. log4net builds it there, without its name.
 */
export function isInlineAppender(element: XmlElement): boolean {
  const { name, text } = settingAsWritten(element);
  return /^(add)?appender$/i.test(name) && text === undefined && attributeText(element, 'type') !== '';
}

function checkType(appender: AppenderConfig, approach: Approach, reader: Reader): void {
  const { element, typeName, type, origin, name } = appender;
  const range = attributeRange(element, 'type');
  if (origin === 'foreign') {
    const basis = appender.described
      ? " Its settings are checked against that library's source, and were not recorded from a run of it."
      : '';
    const message = `The type of ${name}, ${shortName(typeName)}, comes from another library. The studio shows which events reach it, not what it writes.${basis}`;
    return reader.foreign(typeName, message, range);
  }
  if (origin === 'built-in' && type?.role === 'appender') return;
  const [code, cause] =
    origin === 'unknown'
      ? explainUnknownType(typeName, type, reader.host)
      : (['unknown-type', `${typeName} is not an appender.`] as const);
  if (approach === 'inline') reader.error(code, `${cause} log4net skips this appender.`, range);
  else reader.fail(code, cause, range);
  appender.state = 'failed';
}

function readChildren(appender: AppenderConfig, approach: Approach, reader: Reader): void {
  const known = appenderSettingsOf(appender.type ?? appender.described);
  const owner = { ...ownerOf(appender), known };
  for (const child of childElements(appender.element)) {
    const isReference = isReferenceTag(child) && approach !== 'inline';
    if (isReference && !canForward(appender)) {
      const name = reader.attribute(child, 'ref');
      reader.error(
        'fails-to-load',
        `${appender.name} cannot forward, so log4net skips its reference to ${name}.`,
        child.nameRange,
      );
      appender.refs.push({ element: child, name, followed: false });
    } else if (isReference || (canForward(appender) && isInlineAppender(child))) {
      appender.refs.push(readReference(child, reader));
    } else {
      appender.settings.push(readSetting(child, owner, reader));
    }
  }
}

/**
 * Reads an appender. Each is read once, at the point where log4net first needs it, so it knows only the levels that are
 * declared by then.
 */
export function readAppender(element: XmlElement, approach: Approach, reader: Reader): AppenderConfig {
  const known = reader.appenders.get(element);
  if (known) return known;
  if (reader.openAppenders.length >= LIMITS.forwarding)
    throw new LimitError(`Appenders forward to each other more than ${LIMITS.forwarding} deep.`);

  const name = reader.attribute(element, 'name');
  const typeName = reader.attribute(element, 'type');
  const reached = approach !== 'never' && reader.active;
  const isShadowed = approach !== 'inline' && name !== '' && reader.appenderElements.get(name) !== element;
  const appender: AppenderConfig = {
    element,
    name,
    typeName,
    ...resolveType(typeName, reader.host),
    settings: [],
    refs: [],
    state: 'built',
  };
  reader.appenders.set(element, appender);
  reader.openAppenders.push(element);
  const threw = reader.insideAppender(name, { reached, catches: approach !== 'inline' }, () => {
    reader.progress(`Building the appender ${name} as ${shortName(typeName)}.`, element.nameRange);
    checkType(appender, approach, reader);
    if (appender.state === 'failed') return reader.skipping(() => readChildren(appender, approach, reader));
    readChildren(appender, approach, reader);
    checkAppender(appender, reader);
  });
  reader.openAppenders.pop();
  if (!reached) appender.state = isShadowed ? 'shadowed' : 'unused';
  else if (threw) appender.state = 'failed';
  return appender;
}

function reportCycle(reference: AppenderRef, target: XmlElement, reader: Reader): void {
  const loop = reader.openAppenders
    .slice(reader.openAppenders.indexOf(target))
    .map((element) => reader.attribute(element, 'name'));
  const message = `The references go round in a circle (${[...loop, reference.name].join(' → ')}). The application dies of a stack overflow while it reads the config.`;
  reader.error('forwarding-cycle', message, attributeRange(reference.element, 'ref'));
  reader.overflowed ||= reader.active;
}

/** Reads an `<appender-ref>` or an inline appender. */
export function readReference(element: XmlElement, reader: Reader): AppenderRef {
  const followed = reader.active;
  if (!isReferenceTag(element)) {
    const target = readAppender(element, 'inline', reader);
    return { element, name: target.name, target, followed, inline: true };
  }
  const name = reader.attribute(element, 'ref');
  const target = reader.appenderElements.get(name);
  const reference: AppenderRef = { element, name, followed };
  if (!target) {
    const cause = name
      ? `There is no appender named "${name}" inside <log4net>`
      : 'This reference has no ref attribute';
    reader.error('unknown-appender-ref', `${cause}, so it leads nowhere.`, attributeRange(element, 'ref'));
  } else if (reader.openAppenders.includes(target)) {
    reportCycle(reference, target, reader);
    return { ...reference, target: reader.appenders.get(target), followed: false };
  } else if (followed || reader.appenders.has(target)) {
    reference.target = readAppender(target, 'reference', reader);
  }
  return reference;
}
