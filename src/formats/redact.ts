import { LOGGER_TAGS } from '../config/tags';
import { givesNothingAway, isSecretName, PLACEHOLDER, secretsWithin, type Secret } from '../editing/secrets';
import { applyEdits, positionsIn } from '../xml/range';

export interface Removal {
  /** A description such as "password" or "credentials in a URL". It is never the secret itself. */
  what: string;
  /** The line in the original text. */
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
  /** The name under which the element gives its value: its `name` or `key` attribute, or else its tag. */
  name: string;
  /** If this is set, the element's value and every value inside it are secrets, reported under this name. */
  secret?: string;
  /** The text of a `key` or `name` child that suggests a secret, which makes the `value` child one. */
  pairedSecret?: string;
}

type FoundSecret = Secret & { inComment?: boolean };

/** Matches the next piece of markup or text. Every piece may be unfinished, so any text can be read to its end. */
const TOKEN = new RegExp(
  [
    /<!--(?<comment>[^]*?)(?:-->|$)/,
    /<!\[CDATA\[(?<cdata>[^]*?)(?:\]\]>|$)/,
    /<\/(?<closes>[^\s<>]*)\s*>?/,
    /<(?<tag>[^\s<>/!?="']+)(?<attributes>(?:\s*[^\s<>/="']+\s*=\s*(?:"[^"]*"|'[^']*'))*)\s*(?<empty>\/?)>?/,
    /(?<text>[^][^<]*)/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'dg',
);
const ATTRIBUTE = /([^\s="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;

/** Finds the secrets in a value. If it stands under a secret's name, `what`, the whole value is one. */
function secretsOf({ source, start }: Piece, what: string | undefined): Secret[] {
  if (what === undefined)
    return secretsWithin(source).map((found) => ({ ...found, start: start + found.start, end: start + found.end }));
  // WindowsSecurityContext uses `credentials` to choose a kind of account, which is no secret.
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

/** Records on the parent that a `key` or `name` child names a secret, as in `<key value="password" />`. */
function noteSecretKey(element: OpenElement | undefined, parent: OpenElement | undefined, value: string): void {
  if (parent && /^(key|name)$/i.test(element?.name ?? '') && isSecretName(value)) parent.pairedSecret = value.trim();
}

/** Elements whose `name` is a name that the user chose, and not that of a setting. */
const NAMED_FREELY = ['appender', ...LOGGER_TAGS, 'section', 'sectionGroup'];

function scanTag(tag: string, piece: Piece, parent: OpenElement | undefined): [OpenElement, Secret[]] {
  const attributes = attributesIn(piece);
  const valueOf = (wanted: string): string | undefined =>
    attributes.find(([name]) => name.toLowerCase() === wanted)?.[1].source;
  const name = NAMED_FREELY.includes(tag) ? tag : (valueOf('name') ?? valueOf('key') ?? tag);
  const element = { tag, name, secret: NAMED_FREELY.includes(tag) ? undefined : secretNameOf(tag, name, parent) };
  noteSecretKey(element, parent, valueOf('value') ?? '');
  const secrets = attributes.flatMap(([key, value]) => {
    if (key.toLowerCase() === 'value') return secretsOf(value, element.secret);
    return secretsOf(value, isSecretName(key) ? key : undefined);
  });
  return [element, secrets];
}

/**
 * Finds the secrets in markup. This does not ask what log4net would read, and is wider on purpose: secrets also stand
 * outside the section, in commented-out markup, in broken files and in settings that log4net skips.
 */
function scan({ source, start }: Piece): FoundSecret[] {
  const open: OpenElement[] = [];
  return [...source.matchAll(TOKEN)].flatMap(({ groups = {}, indices }): FoundSecret[] => {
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
      const [element, secrets] = scanTag(tag, piece('attributes'), open.at(-1));
      if (!empty) open.push(element);
      return secrets;
    }
    const content = piece(cdata === undefined ? 'text' : 'cdata');
    noteSecretKey(open.at(-1), open.at(-2), content.source);
    return secretsOf(content, open.at(-1)?.secret);
  });
}

function replace(text: string, secrets: FoundSecret[]): Redacted {
  const merged: FoundSecret[] = [];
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

/** Puts a placeholder for each secret in a named value outside the XML, such as an environment variable. */
export function redactValue(name: string, value: string): Redacted {
  return replace(value, secretsOf({ source: value, start: 0 }, isSecretName(name) ? name : undefined));
}
