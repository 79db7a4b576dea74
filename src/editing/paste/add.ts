import { isApplicationRoot } from '../../config/application-sections';
import { attributeText } from '../../config/elements';
import type { Host } from '../../config/host';
import { idOf, type AppenderId } from '../../config/lookup';
import type { AppenderConfig } from '../../config/model';
import { readConfiguration } from '../../config/read';
import { isAppenderTag, kindInSection, LOGGER_TAGS } from '../../config/tags';
import { freeName } from '../../text/free-name';
import { parseXml } from '../../xml/parse';
import { escapeValue } from '../../xml/splice-values';
import { commonest } from '../../xml/style';
import { childElements } from '../../xml/tree';
import { renameAppender } from '../appenders';
import { Draft, Refusal } from '../draft';
import { allSettings, appenderAt, appendersNamed, declarationsOf, describeLogger, sectionOf } from '../locate';
import { attach, referencesTo } from '../references';
import { addToSection, declareSection, ensureSection } from '../section';
import { isParam } from '../spelling';
import { convertSyntax } from '../syntax';
import { mergeLogger, mergeSettings, partAt } from './merge-parts';
import { placePart, restyle } from './restyle';
import { childrenWithComments, type Snippet } from './snippet';
import { describeLeftOut } from './unwrap';

/** Starts a draft that takes any value, since Problems will say what is wrong with a pasted one. */
export function draftOf(text: string, host: Host): Draft {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Refusal(`The XML is not well formed. ${parsed.error.message}`);
  return new Draft(text, readConfiguration(parsed.document, host), host, true);
}

/** Reads pasted XML as a section of its own, with its settings in the syntax that most of the config's have. */
function sourceFor({ configuration, host }: Draft, xml: string): Draft {
  const source = draftOf(`<log4net>${xml}</log4net>`, host);
  const levels = configuration.loggers.flatMap(({ levelSettings }) => levelSettings);
  const values = allSettings(configuration).filter((setting) => !setting.component && !levels.includes(setting));
  const usesParam = commonest(values.map(isParam));
  if (usesParam !== undefined) convertSyntax(source, { kind: 'convertSyntax', to: usesParam ? 'param' : 'compact' });
  return source;
}

/** Whether the config has this very appender already. */
function isRepeated(draft: Draft, source: Draft, { name, element, refs }: AppenderConfig): boolean {
  const layout = { style: draft.style, lineEnd: '\n', indent: undefined };
  const own = appendersNamed(draft, name)[0];
  if (!own || refs.length > 0) return false;
  return restyle(draft.text, own.element, layout) === restyle(source.text, element, layout);
}

/** Renames the pasted appenders whose names are taken, and the pasted references to them. */
function settleNames(draft: Draft, source: Draft): string[] {
  const isTaken = (name: string): boolean => [draft, source].some((one) => appendersNamed(one, name).length > 0);
  return source.configuration.appenders.flatMap((_, index) => {
    const appender = source.configuration.appenders[index];
    if (!appender || !isAppenderTag(appender.element) || isRepeated(draft, source, appender)) return [];
    const { name } = appender;
    const id = idOf(source.configuration, appender);
    if (name !== '' && id.nth === 0 && appendersNamed(draft, name).length === 0) return [];
    const to = freeName(name || 'Appender', isTaken);
    renameAppender(source, { kind: 'renameAppender', id, to });
    return name ? `The name ${name} is taken, so the pasted appender is called ${to}.` : `The appender is named ${to}.`;
  });
}

/** The elements that each kind of part goes after, in order of preference. */
const NEIGHBOURS = {
  appender: [['appender']],
  root: [['appender']],
  logger: [LOGGER_TAGS, ['root'], ['appender']],
  renderer: [['renderer']],
  setting: [],
};

function addSectionParts(draft: Draft, source: Draft): string[] {
  const section = sectionOf(source);
  return childrenWithComments(section).flatMap(({ element, range }) => {
    const part = partAt(source.text, section, range);
    const kind = kindInSection(element);
    const name = kind === 'root' ? null : attributeText(element, 'name');
    if ((kind === 'root' || kind === 'logger') && declarationsOf(draft, name).length > 0)
      return [
        `${describeLogger(name)} is in the config already, so the two are merged.`,
        ...mergeLogger(draft, name, part, element),
      ];
    // The names are settled, so one that is still taken belongs to the very same appender.
    if (kind === 'appender' && appendersNamed(draft, name ?? '').length > 0)
      return `The config has the same appender ${name} already, so it is not added again.`;
    placePart(draft, part, (placeholder) => addToSection(draft, placeholder, ...NEIGHBOURS[kind]));
    return [];
  });
}

/** Attaches to root those of the appenders that nothing refers to. */
export function attachUnused(draft: Draft, appenders: readonly AppenderConfig[]): string[] {
  return appenders.flatMap(({ name, element }) => {
    if (name === '' || element.parent?.name !== 'log4net' || referencesTo(draft, name).length > 0) return [];
    attach(draft, { kind: 'attach', to: { logger: null }, appender: name });
    return `${name} is attached to root.`;
  });
}

/**
 * Adds a snippet to a config in the config's style, and returns a sentence for each decision. A lone filter, layout or
 * setting goes to the snippet's last appender, or to `target` if it has none.
 */
export function addSnippet(
  draft: Draft,
  { parts, declaresSection, strayText }: Snippet,
  target?: AppenderId,
): string[] {
  ensureSection(draft);
  if (declaresSection && isApplicationRoot(draft.configuration.document.root)) declareSection(draft);
  const looseRoot = parts.logger.length > 0 ? `<root>${parts.logger.join('\n')}</root>` : '';
  const source = sourceFor(draft, [...parts.section, looseRoot].join('\n'));
  const notes = [...describeLeftOut(strayText), ...settleNames(draft, source), ...addSectionParts(draft, source)];
  const { appenders, loggers } = source.configuration;
  // A snippet that attaches some appenders has left the others unused on purpose.
  if (loggers.every(({ refs }) => refs.length === 0)) notes.push(...attachUnused(draft, appenders));
  if (parts.appender.length === 0) return notes;

  const own = appenders.at(-1);
  const id = own ? { appender: own.name } : target;
  if (!id) throw new Refusal('This belongs inside an appender, and the config has none.');
  const type = escapeValue(appenderAt(draft, id).typeName, '"');
  const settings = sourceFor(draft, `<appender name="_" type="${type}">${parts.appender.join('\n')}</appender>`);
  return [
    ...notes,
    ...childElements(sectionOf(settings)).flatMap((holder) => mergeSettings(draft, id, settings.text, holder)),
  ];
}
