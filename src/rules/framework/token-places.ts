import { tokensIn } from '../../config/tokens';
import type { Range, TextEdit } from '../../xml/range';
import { valueOffsets, type XmlAttribute, type XmlElement } from '../../xml/tree';
import { elementsIn, oncePerCheck } from './context';
import type { Fix } from './fix';

/** A deployment token where it stands in the file. */
export interface PlacedToken {
  name: string;
  /** The whole token as written. */
  text: string;
  range: Range;
  element: XmlElement;
  /** Absent for a token in the element's text. */
  attribute?: XmlAttribute;
}

function tokensOf(element: XmlElement, source: string): PlacedToken[] {
  const inAttributes = element.attributes.flatMap((attribute) =>
    tokensIn(attribute.value).map(({ name, text, start, end }) => {
      const offsets = valueOffsets(source, attribute);
      const range = { start: offsets[start] ?? 0, end: offsets[end] ?? 0 };
      return { name, text, range, element, attribute };
    }),
  );
  const inText = element.children
    .filter(({ kind }) => kind === 'text' || kind === 'cdata')
    .flatMap(({ range }) =>
      tokensIn(source.slice(range.start, range.end)).map(({ name, text, start, end }) => ({
        name,
        text,
        range: { start: range.start + start, end: range.start + end },
        element,
      })),
    );
  return [...inAttributes, ...inText];
}

const mayHoldToken = ({ attributes, children }: XmlElement): boolean =>
  attributes.some(({ value }) => tokensIn(value).length > 0) || children.some(({ kind }) => kind !== 'element');

/** Every token of the file outside its comments, whether it has a test value or not. */
export const placedTokens = oncePerCheck((context): readonly PlacedToken[] =>
  elementsIn(context)
    .filter((element) => mayHoldToken(element))
    .flatMap((element) => tokensOf(element, context.text)),
);

/** An empty range touches a token only from inside it. */
export const touches = (range: Range, token: PlacedToken): boolean =>
  range.start < token.range.end && token.range.start < range.end;

/** Cuts off the characters at both ends that an edit writes back as they were. */
function narrowed({ start, end, text }: TextEdit, source: string): TextEdit {
  let from = 0;
  let to = text.length;
  while (from < to && start < end && source[start] === text[from]) [start, from] = [start + 1, from + 1];
  while (from < to && start < end && source[end - 1] === text[to - 1]) [end, to] = [end - 1, to - 1];
  return { start, end, text: text.slice(from, to) };
}

/** The fixes that leave every token as it is. */
export function sparingTokens(fixes: readonly Fix[], tokens: readonly PlacedToken[], source: string): Fix[] {
  const touchesAny = (edit: TextEdit): boolean => tokens.some((token) => touches(edit, token));
  return fixes.flatMap((fix) => {
    const edits = fix.edits().map((edit) => (touchesAny(edit) ? narrowed(edit, source) : edit));
    return edits.some(touchesAny) ? [] : [{ ...fix, edits: () => edits }];
  });
}
