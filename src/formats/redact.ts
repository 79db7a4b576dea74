import { givesNothingAway, isSecretName, PLACEHOLDER, secretsWithin, type Secret } from '../editing/secrets';
import { applyEdits, positionsIn } from '../xml/range';

export interface Removal {
  /** Such as "password" or "credentials in a URL". Never the secret itself. */
  what: string;
  /** In the text that was given. */
  line: number;
  inComment: boolean;
}

export interface Redacted {
  text: string;
  removed: Removal[];
}

/** A stretch of the file, with its offset. */
interface Piece {
  source: string;
  start: number;
}

interface OpenElement {
  tag: string;
  /** The name of the setting that it is. */
  name: string;
  /** What its value, and every value inside it, would be reported as. */
  secret?: string;
  /** The telling text of its `key` or `name` child, which makes its `value` child a secret. */
  pairedSecret?: string;
}

type Found = Secret & { inComment?: boolean };

const TOKEN =
  /<!--(?<comment>[^]*?)(?:-->|$)|<!\[CDATA\[(?<cdata>[^]*?)(?:\]\]>|$)|<\/(?<closes>[^\s<>]*)\s*>?|<(?<tag>[^\s<>/!?="']+)(?<attributes>(?:\s*[^\s<>/="']+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(?<empty>\/?)>?|(?<text>[^][^<]*)/dg;
const ATTRIBUTE = /([^\s="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;

function secretsOf({ source, start }: Piece, what: string | undefined): Secret[] {
  if (what === undefined)
    return secretsWithin(source).map((found) => ({ ...found, start: start + found.start, end: start + found.end }));
  const isAccountKind = /^credentials$/i.test(what) && /^(user|process)$/i.test(source.trim());
  if (givesNothingAway(source) || isAccountKind) return [];
  return [{ what, start: start + source.length - source.trimStart().length, end: start + source.trimEnd().length }];
}

function attributesIn({ source, start }: Piece): [name: string, value: Piece][] {
  return [...source.matchAll(ATTRIBUTE)].map(({ 1: name = '', 2: double, 3: single, indices }) => [
    name,
    { source: double ?? single ?? '', start: start + ((indices?.[2] ?? indices?.[3])?.[0] ?? 0) },
  ]);
}

function secretNameOf(tag: string, name: string, parent: OpenElement | undefined): string | undefined {
  // No built-in appender has a key, while filters and layouts use one to name a property.
  if (isSecretName(name) || (/^key$/i.test(name) && parent?.tag === 'appender')) return name;
  if (isSecretName(tag)) return tag;
  return (/^value$/i.test(name) ? parent?.pairedSecret : undefined) ?? parent?.secret;
}

function notePair(element: OpenElement | undefined, parent: OpenElement | undefined, value: string): void {
  if (parent && /^(key|name)$/i.test(element?.name ?? '') && isSecretName(value)) parent.pairedSecret = value.trim();
}

/** Elements whose `name` is a name that the user chose, and not that of a setting. */
const NAMED_FREELY = ['appender', 'logger', 'category', 'section', 'sectionGroup'];

function readTag(tag: string, piece: Piece, parent: OpenElement | undefined): [OpenElement, Secret[]] {
  const attributes = attributesIn(piece);
  const valueOf = (wanted: string): string | undefined =>
    attributes.find(([name]) => name.toLowerCase() === wanted)?.[1].source;
  const name = NAMED_FREELY.includes(tag) ? tag : (valueOf('name') ?? valueOf('key') ?? tag);
  const element = { tag, name, secret: NAMED_FREELY.includes(tag) ? undefined : secretNameOf(tag, name, parent) };
  notePair(element, parent, valueOf('value') ?? '');
  const secrets = attributes.flatMap(([key, value]) =>
    secretsOf(value, key.toLowerCase() === 'value' ? element.secret : isSecretName(key) ? key : undefined),
  );
  return [element, secrets];
}

/** Reads markup loosely and not as a tree, since secrets also stand in commented-out markup and in broken files. */
function scan({ source, start }: Piece): Found[] {
  const open: OpenElement[] = [];
  return [...source.matchAll(TOKEN)].flatMap(({ groups = {}, indices }): Found[] => {
    const piece = (group: string): Piece => ({
      source: groups[group] ?? '',
      start: start + (indices?.groups?.[group]?.[0] ?? 0),
    });
    const { comment, closes, tag, empty, cdata } = groups;
    if (comment !== undefined) {
      // Only a comment that never closes can hold another opening; blanking those bounds the recursion.
      const inner = { ...piece('comment'), source: comment.replaceAll('<!--', '    ') };
      return scan(inner).map((found) => ({ ...found, inComment: true }));
    }
    if (closes !== undefined) {
      const depth = open.findLastIndex((element) => element.tag === closes);
      if (depth >= 0) open.length = depth;
      return [];
    }
    if (tag !== undefined) {
      const [element, secrets] = readTag(tag, piece('attributes'), open.at(-1));
      if (!empty) open.push(element);
      return secrets;
    }
    const content = piece(cdata === undefined ? 'text' : 'cdata');
    notePair(open.at(-1), open.at(-2), content.source);
    return secretsOf(content, open.at(-1)?.secret);
  });
}

function replace(text: string, secrets: Found[]): Redacted {
  const merged: Found[] = [];
  for (const secret of secrets.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && secret.start <= last.end) last.end = Math.max(last.end, secret.end);
    else merged.push(secret);
  }
  const positionOf = positionsIn(text);
  const edits = merged.map(({ start, end }) => ({ start, end, text: PLACEHOLDER }));
  return {
    text: applyEdits(text, edits),
    removed: merged.map(({ what, start, inComment = false }) => ({ what, line: positionOf(start).line, inComment })),
  };
}

/**
 * Puts a placeholder for each secret in a file, the document around the section included. The text need not be well
 * formed, and stays so if it was. It goes by names and shapes, so a secret with neither is missed.
 */
export function redact(text: string): Redacted {
  return replace(text, scan({ source: text, start: 0 }));
}

/** The same for a named value outside the XML, such as an environment variable. */
export function redactValue(name: string, value: string): Redacted {
  return replace(value, secretsOf({ source: value, start: 0 }, isSecretName(name) ? name : undefined));
}
