import type { Host } from '../../config/host';
import { insertElement } from '../../xml/splice-insert';
import { setAttribute } from '../../xml/splice-values';
import { childElements } from '../../xml/tree';
import { addAppender } from '../appenders';
import type { Draft } from '../draft';
import { appendersNamed, sectionOf } from '../locate';
import { setLevel } from '../loggers';
import { ensureSection } from '../section';
import { addSnippet, attachUnused, draftOf } from './add';
import { placePart } from './restyle';
import type { Snippet } from './snippet';

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>\n';
const CONSOLE = 'log4net.Appender.ConsoleAppender';
const FILE_SETTING = /<(param\s+name=["'])?(file|appendToFile|lockingModel|rollingStyle|datePattern|max\w+)\b/i;

/** Starts an application's config if the snippet has pieces of one, and otherwise a section alone. */
function emptyConfigFor({ others }: Snippet, host: Host): Draft {
  if (others.length === 0) return draftOf(`${DECLARATION}<log4net>\n</log4net>\n`, host);
  const draft = draftOf(`${DECLARATION}<configuration>\n</configuration>\n`, host);
  const textsOf = (name: string): string =>
    others.flatMap((other) => (other.name === name ? other.text : [])).join('\n');
  const declarations =
    textsOf('section') && !textsOf('configSections') ? `<configSections>${textsOf('section')}</configSections>` : '';
  const rest = others.filter(({ name }) => name !== 'configSections' && (name !== 'section' || !declarations));
  // .NET wants the declarations first.
  const xml = [declarations, textsOf('configSections'), ...rest.map(({ text }) => text)].join('\n');
  const { text, configuration } = draftOf(`<configuration>${xml}</configuration>`, host);
  const { root } = draft.configuration.document;
  placePart(draft, { text, nodes: configuration.document.root.children }, (placeholder) =>
    draft.apply(insertElement(draft, root, childElements(root).at(-1), placeholder)),
  );
  ensureSection(draft);
  return draft;
}

function addOnRoot(draft: Draft, name: string, type: string): string {
  addAppender(draft, { kind: 'addAppender', name, type, attachTo: { logger: null } });
  return `The snippet has no appender, so ${name} is added and attached to root.`;
}

/** Adds what a snippet lacks to write anything: the appenders that it refers to, or else a console. */
function complete(draft: Draft): string[] {
  const { loggers, appenders } = draft.configuration;
  const wanted = new Set([...loggers, ...appenders].flatMap(({ refs }) => refs.map(({ name }) => name)));
  const missing = [...wanted].filter((name) => name.trim() !== '' && appendersNamed(draft, name).length === 0);
  for (const name of missing) addAppender(draft, { kind: 'addAppender', name, type: CONSOLE });
  const notes = missing.map((name) => `The snippet refers to ${name} without defining it, so a console stands in.`);
  if (draft.configuration.appenders.length === 0) notes.push(addOnRoot(draft, 'Console', CONSOLE));
  const root = draft.configuration.loggers.findLast(({ name }) => name === null);
  // This is log4net's default, written out so that there is a place to change it.
  if (root?.levelSettings.length === 0) setLevel(draft, { kind: 'setLevel', logger: null, level: 'DEBUG' });
  return notes;
}

/** Makes a config of a snippet that works as it is. `text` is the text that the snippet was read from. */
export function newConfig(text: string, snippet: Snippet, host: Host): { draft: Draft; notes: string[] } {
  if (snippet.isWholeConfig) {
    const draft = draftOf(text, host);
    const { loggers, appenders } = draft.configuration;
    return { draft, notes: loggers.length === 0 ? attachUnused(draft, appenders) : [] };
  }
  const draft = emptyConfigFor(snippet, host);
  for (const { name, value } of snippet.sectionAttributes)
    draft.apply(setAttribute(draft, sectionOf(draft), name, value));
  const needsAppender = snippet.parts.appender.length > 0 && !snippet.hasAppender;
  const isForFile = snippet.parts.appender.some((part) => FILE_SETTING.test(part));
  const [appender, type] = isForFile ? ['File', 'log4net.Appender.RollingFileAppender'] : ['Console', CONSOLE];
  const notes = needsAppender ? [addOnRoot(draft, appender, type)] : [];
  notes.push(...addSnippet(draft, snippet, { appender }), ...complete(draft));
  return { draft, notes };
}
