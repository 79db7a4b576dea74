import type { PatternToken } from '../config/pattern';
import type { Range } from '../xml/range';
import { patternAt } from './patterns';
import type { ScannedConfig } from './source';
import { valuesOf } from './spot';

export interface Colour extends Range {
  kind: 'converter' | 'option' | 'dropped';
}

function coloursOf(token: PatternToken): Colour[] {
  const { start, end } = token;
  if (token.kind !== 'converter') return token.kind === 'dropped' ? [{ kind: 'dropped', start, end }] : [];
  const nameEnd = token.nameStart + token.name.length;
  const name: Colour = { kind: 'converter', start, end: nameEnd };
  if (nameEnd === end) return [name];
  return [name, { kind: token.option === undefined ? 'dropped' : 'option', start: nameEnd, end }];
}

/** Finds the parts of all patterns to colour: converters, their options, and what log4net drops. */
export function patternColours(source: ScannedConfig): Colour[] {
  return source.elements
    .flatMap((element) => valuesOf(source, element))
    .flatMap((spot) => patternAt(source, spot)?.tokens.flatMap(coloursOf) ?? []);
}
