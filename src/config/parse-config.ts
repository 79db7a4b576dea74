import { hasBehaviour } from '../catalog/behaviours/behaviours';
import type { Target } from '../catalog/target';
import { declaredEntities, plainEntities } from '../xml/entities';
import { parseXml, type XmlParseResult } from '../xml/parse';
import type { XmlDocument } from '../xml/tree';

/**
 * Parses a config as its build of log4net does: the older ones expand the entities of a DOCTYPE. The file may say what
 * it runs as, so `targetOf` gets the document, if there is one.
 */
export function parseConfig(text: string, targetOf: (document?: XmlDocument) => Target): XmlParseResult {
  const plain = parseXml(text);
  if (plain.ok) return plain;
  const declared = declaredEntities(text);
  if (declared.size === 0) return plain;
  const expanded = parseXml(text, plainEntities(text));
  const target = targetOf(expanded.ok ? expanded.document : undefined);
  if (!hasBehaviour(target, 'expandsEntities')) return plain;
  if (expanded.ok) return expanded;
  const { range } = expanded.error;
  const reference = text.slice(range.start, range.end);
  if (!declared.has(reference)) return expanded;
  const message = `log4net ${target.log4net} expands ${reference}, but the studio follows only entities of plain text. Put its content in its place.`;
  return { ok: false, error: { cause: 'limit', range, message } };
}
