import { buildTree } from './build-tree';
import type { XmlDocument, XmlElement } from './tree';
import type { Entities } from './values';
import { checkWellFormed } from './well-formed';
import type { XmlError } from './xml-error';

export type { XmlError };

export type XmlParseResult = { ok: true; document: XmlDocument } | { ok: false; error: XmlError };

/** Accepts what log4net's reader accepts: XML 1.0 with namespaces, and a DOCTYPE that is skipped. `entities` are known beside XML's five. */
export function parseXml(text: string, entities?: Entities): XmlParseResult {
  const checked = checkWellFormed(text, entities);
  return checked.ok ? { ok: true, document: buildTree(text, checked.skipped, entities) } : checked;
}

/** The root element of a text. One that is not well formed has none. */
export function rootOf(text: string): XmlElement | undefined {
  const parsed = parseXml(text);
  return parsed.ok ? parsed.document.root : undefined;
}
