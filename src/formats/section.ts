import { readConfiguration } from '../config/read';
import { resolveHost } from '../engine/host';
import { parseXml } from '../xml/parse';
import type { XmlDocument, XmlElement } from '../xml/tree';

/** The section that log4net would read. Throws an error that says why there is none. */
export function sectionIn(text: string): { document: XmlDocument; section: XmlElement } {
  const parsed = parseXml(text);
  if (!parsed.ok) throw new Error('The XML is not well formed, so the log4net section cannot be taken from it.');
  const { document } = parsed;
  const { section } = readConfiguration(document, resolveHost({}, document));
  if (!section) throw new Error('The file has no log4net section that log4net would read.');
  return { document, section };
}
