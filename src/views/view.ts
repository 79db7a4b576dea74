import type { explain } from '../analysis/explain/explain';
import { routeOf } from '../analysis/explain/route';
import { deliveriesByAppender } from '../analysis/routing/deliveries';
import type { Run } from '../analysis/run/run';
import { describeTarget } from '../catalog/target';
import type { Host } from '../config/host';
import { findAppender, type Subject } from '../config/lookup';
import type { EventList } from '../engine/event-list';
import type { EventTrace } from '../engine/trace';
import { appenderCards } from './appender-cards';
import { levelsOf, typeChoices } from './forms/choices';
import type { inspect } from './forms/inspection';
import { hasLogger, loggerTree } from './logger-tree';
import { internalLogOf } from './messages';
import { outputsOf, windowOn } from './output-views';
import { stepRows } from './step-rows';
import { extentsOf, rangesOf, subjectAt } from './subjects';
import type { HostTexts, View } from './view-model';

export interface Focus {
  subject: Subject;
  /** The cursor's offset in the XML. The logger or appender around it is selected in place of `subject`. */
  cursor?: number;
  /** The selected event's id. When it is absent or past the end, the last event is selected. */
  event?: number;
  /** No event is selected, so the view has no route and no explanation. */
  isOverview?: boolean;
  /** The appenders whose output is in sight. When it is absent, all are. */
  outputs?: string[];
}

/** The functions that make the optional parts of the view. The caller loads them when a pane needs them. */
export interface Details {
  inspect?: typeof inspect;
  explain?: typeof explain;
}

function hostTexts(host: Host): HostTexts {
  const { baseDirectory, application, machine, user } = host;
  return {
    start: new Date(host.start).toISOString(),
    timeZone: host.timeZone.id,
    codePage: String(host.codePage),
    processId: String(host.processId),
    baseDirectory,
    application,
    machine,
    user,
  };
}

function clockOf({ host, simulation }: Run): string {
  const local = new Date(simulation.endTime + host.timeZone.offsetAt(simulation.endTime));
  return local.toUTCString().replace(/^\w+, 0?(\d+ \w+) \d+ (\S+).*/, '$1 $2');
}

/** The event that `focus` selects, or would select outside the overview. */
export function sampleOf(events: EventList, { event = -1 }: Focus): EventTrace | undefined {
  return events.get(event) ?? events.get(events.length - 1);
}

/** Derives once what the run settles; the function that it returns adds what depends on the selection. */
export function viewsOf(run: Run, loggers?: string[]): (focus: Focus, details: Details) => View {
  const { configuration, simulation, host } = run;
  const { events } = simulation;
  const deliveries = deliveriesByAppender(events);
  const outputs = outputsOf(run, deliveries);
  const settled = {
    broken: false,
    refusal: run.refusal,
    target: { log4net: host.log4net, runtime: host.runtime, os: host.os },
    runsAs: describeTarget(host),
    host: hostTexts(host),
    clock: clockOf(run),
    levels: levelsOf(configuration),
    threshold: configuration.threshold?.name ?? 'ALL',
    debug: configuration.debug,
    root: loggerTree(run, loggers),
    appenders: appenderCards(run, deliveries),
    appenderTypes: typeChoices('appender', host),
    extents: extentsOf(configuration),
    internalLog: internalLogOf(run),
    ...stepRows(run),
  };
  const exists = (subject: Subject): boolean => {
    if ('logger' in subject) return hasLogger(settled.root, subject.logger);
    return !('appender' in subject) || findAppender(configuration, subject) !== undefined;
  };

  return (focus, details) => {
    const wanted = (focus.cursor === undefined ? undefined : subjectAt(configuration, focus.cursor)) ?? focus.subject;
    const subject = exists(wanted) ? wanted : { logger: null };
    // The Inspector previews a layout on this event even when none is selected.
    const sample = sampleOf(events, focus);
    const event = focus.isOverview ? undefined : sample;
    return {
      ...settled,
      subject,
      highlight: rangesOf(configuration, subject),
      inspection: details.inspect?.(run, subject, event, sample),
      why: event && { event: event.id, route: routeOf(event) },
      explanation: event && details.explain?.(run.asReadAt?.(event) ?? run, event),
      outputs: outputs.map((output) =>
        windowOn(output, event?.id, focus.outputs?.includes(output.summary.name) ?? true),
      ),
    };
  };
}
