import { SaxesParser, type SaxesTagNS } from 'saxes';
import { NAME_RE } from 'xmlchars/xml/1.0/ed4.js';
import { explainFailure } from './explain-failure';
import { XML_LIMITS } from './limits';
import type { Range } from './range';
import { causeOf } from './saxes-cause';
import type { OpenTag } from './saxes-failure';
import type { Entities } from './values';
import { xmlError, type XmlError } from './xml-error';

/** `skipped` holds the ranges that the tree leaves out: the declaration, the DOCTYPE and processing instructions. */
export type WellFormedness = { ok: true; skipped: Range[] } | { ok: false; error: XmlError };

/**
 * This empty subclass exists for speed. V8 reserves more property slots in a subclass's objects, and with as many
 * handlers as we attach, a plain SaxesParser takes nearly three times as long.
 */
class Parser extends SaxesParser<{ xmlns: true; position: false; defaultXMLVersion: '1.0'; forceXMLVersion: true }> {}

/** Thrown from a handler to stop saxes, which would otherwise read on after a fault. */
class NotWellFormed extends Error {
  constructor(readonly error: XmlError) {
    super(error.message);
  }
}

/** Lets saxes judge the text, and adds the few rules in which .NET's reader is stricter. */
export function checkWellFormed(text: string, entities?: Entities): WellFormedness {
  try {
    return { ok: true, skipped: read(text, entities) };
  } catch (thrown) {
    if (thrown instanceof NotWellFormed) return { ok: false, error: thrown.error };
    throw thrown;
  }
}

function refuse(...details: Parameters<typeof xmlError>): never {
  throw new NotWellFormed(xmlError(...details));
}

function checkLimit(what: keyof typeof XML_LIMITS, count: number, place: number): void {
  const limit = XML_LIMITS[what];
  if (count <= limit) return;
  const excess =
    what === 'depth' ? `Elements are nested more than ${limit} deep` : `The XML has more than ${limit} ${what}`;
  refuse('limit', place, 1, `${excess}, the limit.`);
}

function read(text: string, entities?: Entities): Range[] {
  checkLimit('characters', text.length, 0);
  if (text.startsWith('\ufeff')) {
    refuse('second-bom', 0, 1, 'The file starts with a second byte-order mark, an invisible character. Remove it.');
  }
  const parser = new Parser({ xmlns: true, position: false, defaultXMLVersion: '1.0', forceXMLVersion: true });
  for (const [reference, value] of entities ?? []) parser.ENTITIES[reference.slice(1, -1)] = value;
  const skipped: Range[] = [];
  const open: OpenTag[] = [];
  let lastClosed: OpenTag | undefined;
  /** Where the last whole piece of markup ends. The next "<" starts the piece being read. */
  let lastMarkupEnd = 0;
  const finishMarkup = (end = parser.position): Range => {
    const start = text.indexOf('<', lastMarkupEnd);
    lastMarkupEnd = end;
    return { start, end };
  };

  let elements = 0;
  let attributes = 0;
  parser.on('attribute', () => {
    attributes++;
    checkLimit('attributes', attributes, parser.position - 1);
  });
  parser.on('opentag', (tag) => {
    const { start } = finishMarkup();
    open.push({ name: tag.name, start });
    elements++;
    checkLimit('depth', open.length, start + 1);
    checkLimit('elements', elements, start + 1);
    checkTag(text, tag, start);
  });
  parser.on('closetag', () => {
    lastClosed = open.pop();
    lastMarkupEnd = parser.position;
  });
  // saxes reports a comment before it has read the final ">".
  parser.on('comment', () => {
    if (text[parser.position] === '>') finishMarkup(parser.position + 1);
  });
  parser.on('cdata', () => finishMarkup());
  parser.on('doctype', () => skipped.push(checkDoctype(text, finishMarkup())));
  parser.on('processinginstruction', ({ target }) => {
    const range = finishMarkup();
    checkName(text, target, range.start);
    if (!/^(\s|\?>)/.test(text.slice(range.start + 2 + target.length, range.end))) {
      refuse('other', range.start + 2, target.length + 1, `A space must follow <?${target}.`);
    }
    skipped.push(range);
  });
  // Overriding `fail` does the job of an error handler, and each further handler slows the parser down.
  parser.fail = (saxesMessage) => {
    const position = Math.min(parser.position, text.length);
    // A reference to a known entity is no fault, so the search for the cause must not see it as one.
    const searched = entities
      ? text.replace(/&[^;&]*;/g, (one) => (entities.has(one) ? '_'.repeat(one.length) : one))
      : text;
    throw new NotWellFormed(
      explainFailure({
        text: searched,
        cause: causeOf(saxesMessage),
        saxesMessage,
        position,
        lastMarkupEnd,
        open,
        lastClosed,
      }),
    );
  };

  const declaration = /^<\?xml\s[^>]*>/.exec(text)?.[0] ?? '';
  parser.write(declaration);
  if (declaration) {
    checkVersion(text, parser.xmlDecl.version ?? '');
    skipped.push(finishMarkup(declaration.length));
  }
  parser.write(text.slice(declaration.length)).close();
  return skipped;
}

function checkVersion(text: string, version: string): void {
  if (version.startsWith('1.0')) return;
  refuse('other', text.indexOf(version), version.length, `.NET reads only XML version 1.0, not ${version}.`);
}

function checkDoctype(text: string, range: Range): Range {
  const head = /^<!DOCTYPE\s+[^\s[>]+(\s+(SYSTEM|PUBLIC\s+("[^"]*"|'[^']*'))\s+("[^"]*"|'[^']*'))?\s*(\[[^]*\]\s*)?>$/;
  if (!head.test(text.slice(range.start, range.end))) {
    refuse('other', range.start, '<!DOCTYPE'.length, 'The DOCTYPE is not well formed. log4net needs none.');
  }
  return range;
}

function checkTag(text: string, tag: SaxesTagNS, start: number): void {
  checkName(text, tag.name, start);
  for (const name in tag.attributes) checkName(text, name, start);
  const space = tag.attributes['xml:space'];
  if (space && !/^[ \t\r\n]*(default|preserve)[ \t\r\n]*$/.test(space.value)) {
    refuse('other', text.indexOf(space.name, start), space.name.length, 'xml:space must be "default" or "preserve".');
  }
}

/** .NET keeps to the names of XML's fourth edition, which has fewer letters than the fifth that saxes follows. */
function checkName(text: string, name: string, tagStart: number): void {
  if (/^[\w.-]+$/.test(name) || name.split(':').every((part) => NAME_RE.test(part))) return;
  refuse(
    'other',
    text.indexOf(name, tagStart),
    name.length,
    `"${name}" has a character that a name cannot have there.`,
  );
}
