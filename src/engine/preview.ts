import { INFO } from '../catalog/levels';
import { findLevel } from '../config/convert';
import type { Host } from '../config/host';
import type { Component, Configuration } from '../config/model';
import { callerOf } from './caller';
import { LogEvent } from './event';
import { AppendFailure } from './failure';
import { compileLayout } from './layouts/layout';
import { Renderers } from './render-object';
import type { EventSpec } from './scenario';
import { World } from './world';

/** What a layout prints for one event on its own, whether or not the event would reach it. */
export function previewLayout(
  layout: Component,
  spec: EventSpec,
  time: number,
  configuration: Configuration,
  host: Host,
): string {
  const world = new World(host, false);
  const renderers = new Renderers(host);
  for (const renderer of configuration.renderers) renderers.add(renderer);
  world.now = time;
  world.caller = callerOf(spec, world.idle, host);
  const level = findLevel(configuration.levels, spec.level) ?? INFO;
  const event = new LogEvent(
    world,
    0,
    spec.logger,
    level,
    renderers.messageOf(spec),
    renderers.exceptionOf(spec),
    undefined,
  );
  try {
    return compileLayout(layout, { world, complain: () => undefined }).render(event);
  } catch (error) {
    if (error instanceof AppendFailure) return error.partial;
    throw error;
  }
}
