import type { LoadedConfig } from '../../config/model';
import { readConfiguration } from '../../config/read';
import { resolveHost } from '../../engine/host';
import { reparseChildren } from '../../xml/reparse';
import type { XmlElement } from '../../xml/tree';
import { areIndependent } from './independence';

/** What the file does not say about its host is guessed from some of its elements. */
function saysSomethingOfHost(section: XmlElement): boolean {
  const { runtime, hasMailSettings } = resolveHost({}, { root: section, comments: [] });
  return runtime === 'netfx' || hasMailSettings;
}

/**
 * Loads as much of an edited text as the output of the `wanted` appenders depends on. What the edit has not touched is
 * taken from `earlier`, and most other appenders are left out. The excerpt has no text and its ranges mean nothing, so it
 * is good for that output alone. Gives undefined when it would save no work, or might write something else than the whole.
 */
export function loadExcerpt(earlier: LoadedConfig, text: string, wanted: readonly string[]): LoadedConfig | undefined {
  const { host } = earlier;
  const { section, appenders } = earlier.configuration;
  const edited = section && reparseChildren(section, earlier.text, text);
  if (!edited) return undefined;
  const { before, removed, added, after } = edited;
  if (saysSomethingOfHost({ ...section, children: [...removed, ...added] })) return undefined;

  const untouched = new Set([...before, ...after]);
  const leftOut = appenders.filter(
    ({ element, name, refs }) => untouched.has(element) && refs.length === 0 && !wanted.includes(name),
  );
  if (leftOut.length === 0) return undefined;
  const dropped = new Set(leftOut.map(({ element }) => element));
  const children = [...before, ...added, ...after].filter((element) => !dropped.has(element));
  const configuration = readConfiguration({ root: { ...section, children }, comments: [] }, host);

  // Which of two appenders of one name counts, and how far an aborted reading gets, is told by their places in the text.
  const names = new Set(configuration.appenders.map(({ name }) => name));
  if (!configuration.section || configuration.abort || leftOut.some(({ name }) => names.has(name))) return undefined;
  if (names.size < configuration.appenders.length) return undefined;
  return areIndependent(configuration.appenders, leftOut, host) ? { text: '', configuration, host } : undefined;
}
