import { tryLoad } from '../engine/load';
import type { XmlDocument, XmlElement } from '../xml/tree';

/** The section that log4net would read. Throws an error that says why there is none. */
export function sectionIn(text: string): { document: XmlDocument; section: XmlElement } {
  const config = tryLoad(text);
  if (!config) throw new Error('The XML is not well formed, so the log4net section cannot be taken from it.');
  const { document, section } = config.configuration;
  if (!section) throw new Error('The file has no log4net section that log4net would read.');
  return { document, section };
}
