import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { Component } from '../../config/model';
import { fitWidth, notSimulated, patternParts, type PatternPart } from '../../config/pattern-parts';
import { AppendFailure } from '../failure';
import { CONVERTERS, type LayoutContext, type Print } from './converters';

export interface CompiledPattern {
  print: Print;
  /** The pattern has `%exception`, so the appender adds none. */
  printsException: boolean;
}

export function compilePart(part: PatternPart, context: LayoutContext): Print {
  if (typeof part === 'string') return () => part;
  const { token, info } = part;
  const print = CONVERTERS[info?.names[0] ?? '']?.(token.option, context);
  if (!print) return () => notSimulated(`%${token.name}`);
  if (token.minWidth === undefined && token.maxWidth === undefined) return print;
  const { host } = context.world;
  return (event) => fitWidth(print(event), token, host);
}

/** `owner` holds the pattern's custom converters, when it has any. */
export function compilePattern(pattern: string, owner: Component | undefined, context: LayoutContext): CompiledPattern {
  const parts = patternParts(pattern, owner, LAYOUT_CONVERTERS, context.world.host);
  const prints = parts.map((part) => compilePart(part, context));
  return {
    printsException: parts.some((part) => typeof part !== 'string' && part.info?.names[0] === 'exception'),
    print(event) {
      let text = '';
      try {
        for (const print of prints) text += print(event);
      } catch (error) {
        if (error instanceof AppendFailure) error.partial = text;
        throw error;
      }
      return text;
    },
  };
}
