import { XML_LIMITS } from './limits';
import { decodeText, resolveReference, type Entities } from './values';

const DOCTYPE = /<!DOCTYPE\s[^[>]*\[([^]*?)\]\s*>/;
const DECLARATION = /<!--[^]*?-->|<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&[^;&]*;/g;

/** Each entity that the DOCTYPE declares, by its reference, with its source. One from another file has none. */
export function declaredEntities(text: string): Map<string, string | undefined> {
  const declared = new Map<string, string | undefined>();
  const start = text.indexOf('<!DOCTYPE');
  const subset = start < 0 ? undefined : new RegExp(DOCTYPE, 'y').exec(text.slice(start))?.[1];
  for (const [, name, double, single] of subset?.matchAll(DECLARATION) ?? [])
    if (name !== undefined && !declared.has(`&${name};`)) declared.set(`&${name};`, double ?? single);
  return declared;
}

/**
 * The declared entities that hold plain text. One with markup, or that needs a later one, is left out. So is one that
 * would take the text past its limit, since a few nested entities can stand for gigabytes.
 */
export function plainEntities(text: string): Entities {
  const uses = new Map<string, number>();
  for (const [reference] of text.matchAll(REFERENCE)) uses.set(reference, (uses.get(reference) ?? 0) + 1);
  const entities = new Map<string, string>();
  let room: number = XML_LIMITS.characters;
  for (const [reference, source] of declaredEntities(text)) {
    if (source === undefined || /<|&#(0*(38|60)|x0*(26|3c));/i.test(source)) continue;
    const inner = (source.match(REFERENCE) ?? []).map((one) => resolveReference(one, entities)?.length ?? Infinity);
    const cost = inner.reduce((sum, length) => sum + length, source.length) * (uses.get(reference) ?? 1);
    if (cost > room) continue;
    room -= cost;
    entities.set(reference, decodeText(source, entities));
  }
  return entities;
}
