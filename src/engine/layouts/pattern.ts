import { LAYOUT_CONVERTERS } from '../../catalog/converters';
import type { Level } from '../../catalog/schema';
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

const nameOf = (part: PatternPart): string | undefined => (typeof part === 'string' ? 'literal' : part.info?.names[0]);
const isSteady = (part: PatternPart): boolean => ['literal', 'level', 'logger', 'thread'].includes(nameOf(part) ?? '');

/** Neighbours that print the same for one level, logger and thread go together; every other part stands alone. */
function runsOf(parts: PatternPart[]): PatternPart[][] {
  const runs: PatternPart[][] = [];
  for (const part of parts) {
    const run = runs.at(-1);
    if (run && isSteady(part) && isSteady(run[0] ?? '')) run.push(part);
    else runs.push([part]);
  }
  return runs;
}

/** Events tend to come in series from one source, so a run remembers its last text. */
function compileRun(run: PatternPart[], context: LayoutContext): Print {
  const prints = run.map((part) => compilePart(part, context));
  if (prints.length === 1 && prints[0]) return prints[0];
  // Asking for the thread's name keeps it in the event, so only a run that prints it may ask.
  const hasThread = run.some((part) => nameOf(part) === 'thread');
  let last: { level: Level; logger: string; thread: string | undefined; text: string } | undefined;
  return (event) => {
    const { level, logger } = event;
    const thread = hasThread ? event.threadName() : undefined;
    if (last?.level !== level || last.logger !== logger || last.thread !== thread)
      last = { level, logger, thread, text: prints.map((print) => print(event)).join('') };
    return last.text;
  };
}

/** `owner` holds the pattern's custom converters, when it has any. */
export function compilePattern(pattern: string, owner: Component | undefined, context: LayoutContext): CompiledPattern {
  const parts = patternParts(pattern, owner, LAYOUT_CONVERTERS, context.world.host);
  const prints = runsOf(parts).map((run) => compileRun(run, context));
  return {
    printsException: parts.some((part) => nameOf(part) === 'exception'),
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
