const ENTITIES = new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
  ['&quot;', '"'],
  ['&apos;', "'"],
]);

/** The pieces of well-formed source whose value differs from their spelling. */
const ATTRIBUTE_PIECE = /&[^;]*;|\r\n|[\t\n\r]/g;

/** The texts of a DOCTYPE's entities, by reference, such as `&pattern;`. */
export type Entities = ReadonlyMap<string, string>;

/** The text of a character reference, of one of XML's five entities, or of one of `entities`. */
export function resolveReference(reference: string, entities?: Entities): string | undefined {
  if (!/^&#(\d+|x[\da-fA-F]+);$/.test(reference)) return ENTITIES.get(reference) ?? entities?.get(reference);
  const code = reference[2] === 'x' ? parseInt(reference.slice(3), 16) : parseInt(reference.slice(2), 10);
  return isXmlCharacter(code) ? String.fromCodePoint(code) : undefined;
}

/** The production `Char` of XML 1.0, which leaves out most control characters, surrogates, U+FFFE and U+FFFF. */
function isXmlCharacter(code: number): boolean {
  if (code < 0x20) return '\t\n\r'.includes(String.fromCharCode(code));
  return code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
}

function attributePieceValue(piece: string, entities?: Entities): string {
  return resolveReference(piece) ?? entities?.get(piece)?.replace(/[\t\n\r]/g, ' ') ?? ' ';
}

/** A literal tab or line end becomes one space; one written as a reference stays. */
export function decodeAttribute(source: string, entities?: Entities): string {
  return source.replace(ATTRIBUTE_PIECE, (piece) => attributePieceValue(piece, entities));
}

export function normalizeLineEnds(source: string): string {
  return source.replace(/\r\n?/g, '\n');
}

export function decodeText(source: string, entities?: Entities): string {
  return normalizeLineEnds(source).replace(
    /&[^;]*;/g,
    (reference) => resolveReference(reference, entities) ?? reference,
  );
}

/** For each index of the decoded attribute value, and for its end, the offset at which it is spelled. */
export function attributeOffsets(source: string, sourceStart: number, entities?: Entities): number[] {
  const offsets: number[] = [];
  let next = 0;
  for (const { 0: piece, index } of source.matchAll(ATTRIBUTE_PIECE)) {
    for (; next < index; next++) offsets.push(sourceStart + next);
    for (let units = attributePieceValue(piece, entities).length; units > 0; units--) offsets.push(sourceStart + index);
    next += piece.length;
  }
  for (; next <= source.length; next++) offsets.push(sourceStart + next);
  return offsets;
}
