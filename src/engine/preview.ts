import { LAYOUT_CONVERTERS } from '../catalog/converters';
import { INFO } from '../catalog/levels';
import { findLevel } from '../config/convert';
import type { Host } from '../config/host';
import type { Component, Configuration } from '../config/model';
import { converterNames, findConverter, tokenizePattern } from '../config/pattern';
import { customConverters, patternParts } from '../config/pattern-parts';
import { textOf } from '../config/values';
import { LogEvent } from './event';
import { AppendFailure } from './failure';
import type { LayoutContext } from './layouts/converters';
import { compileLayout } from './layouts/layout';
import { compilePart } from './layouts/pattern';
import { providerGate } from './provider';
import { Renderers } from './render-object';
import type { EventSpec } from './scenario';
import { World } from './world';

/** A stretch of a layout's text. */
export interface PrintedPart {
  text: string;
  /** The converter as the pattern spells it, or whatever else printed this. Absent for the pattern's plain text. */
  source?: string;
  help?: string;
}

type PreviewInput = Parameters<typeof prepareEvent>;

function prepareEvent(
  spec: EventSpec,
  time: number,
  configuration: Configuration,
  host: Host,
): { event: LogEvent; context: LayoutContext } {
  const world = new World(host, false);
  const renderers = new Renderers(host);
  for (const renderer of configuration.renderers) renderers.add(renderer);
  world.now = time;
  world.caller = world.callerOf(spec);
  const provided = host.provider && providerGate(host.provider, spec);
  const level = findLevel(configuration.levels, provided?.arrivesAs ?? spec.level) ?? INFO;
  const message = renderers.messageOf(spec);
  const exception = renderers.exceptionOf(spec);
  return {
    event: new LogEvent(world, 0, spec.logger, level, message, exception, undefined),
    context: { world, complain: () => undefined },
  };
}

/** What a layout prints for one event on its own, whether or not the event would reach it. */
export function previewLayout(layout: Component, ...input: PreviewInput): string {
  const { event, context } = prepareEvent(...input);
  try {
    return compileLayout(layout, context).render(event);
  } catch (error) {
    if (error instanceof AppendFailure) return error.partial;
    throw error;
  }
}

function partsOfPattern(pattern: string, layout: Component, event: LogEvent, context: LayoutContext): PrintedPart[] {
  const { host } = context.world;
  const custom = customConverters(layout, LAYOUT_CONVERTERS, host);
  const names = [...converterNames(LAYOUT_CONVERTERS, host), ...custom.keys()];
  const tokens = tokenizePattern(pattern, names).filter(({ kind }) => kind !== 'dropped');
  return patternParts(pattern, layout, LAYOUT_CONVERTERS, host).map((part, index) => {
    const text = compilePart(part, context)(event);
    const token = tokens[index];
    if (token?.kind !== 'converter') return { text };
    const info = custom.has(token.name) ? custom.get(token.name) : findConverter(LAYOUT_CONVERTERS, token.name);
    return { text, source: pattern.slice(token.start, token.end), help: info?.help ?? 'From another library.' };
  });
}

/** The text of `previewLayout`, converter by converter. Empty when the layout fails. */
export function previewParts(layout: Component, ...input: PreviewInput): PrintedPart[] {
  const { event, context } = prepareEvent(...input);
  const hasPattern = layout.type?.name.endsWith('PatternLayout');
  const pattern = hasPattern ? textOf(layout, 'conversionPattern', context.world.host) : undefined;
  try {
    const { print, render } = compileLayout(layout, context);
    const parts =
      pattern === undefined
        ? [{ text: print(event), source: layout.typeName, help: layout.type?.help }]
        : partsOfPattern(pattern, layout, event, context);
    const text = render(event).slice(print(event).length);
    const exception = { text, source: 'exception', help: 'The appender adds it, since the layout leaves it out.' };
    return [...parts, exception].filter((part) => part.text !== '');
  } catch (error) {
    if (error instanceof AppendFailure) return [];
    throw error;
  }
}
