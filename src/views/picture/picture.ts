import { explain } from '../../analysis/explain/explain';
import type { Route } from '../../analysis/explain/explanation';
import { deliveriesByAppender, type RouteHop } from '../../analysis/routing/deliveries';
import type { Run } from '../../analysis/run/run';
import { describeTarget } from '../../catalog/target';
import type { EventTrace } from '../../engine/trace';
import { redactValue } from '../../formats/redact';
import { count, describeTimes, listOf } from '../../text/phrase';
import { appenderCards } from '../appender-cards';
import { loggerTree } from '../logger-tree';
import type { AppenderCard, LoggerNode } from '../view-model';

export interface PictureLogger {
  /** An id is made of a letter and a number, and never of a name from the config. */
  id: string;
  node: LoggerNode;
  depth: number;
  isOnRoute: boolean;
  /** Says why the event ends at this logger, when it does. */
  ending?: 'stops here' | 'no appender';
}

export interface PictureAppender {
  id: string;
  card: AppenderCard;
  isOnRoute: boolean;
  /** Says what the appender does with the event, when the event gets there. */
  fate?: string;
}

/** A line between two ids, in the direction in which events go. */
export interface PictureWire {
  from: string;
  to: string;
  /** A stem leads to a logger's parent. The other kinds are the `<appender-ref>` of a logger and of an appender. */
  kind: 'stem' | 'reference' | 'forward';
  /** `cut` leaves a logger that is not additive. `lit` and `stopped` say what became of the event. */
  state: 'idle' | 'cut' | 'stopped' | 'lit';
}

/** What Flow shows, without places or colours. The SVG and the Mermaid are both written from it. */
export interface Picture {
  /** The event and what became of it. It is absent when no route is shown. */
  caption?: string;
  /** What the picture holds for: the release, the host, and the repository's threshold. */
  footnote: string;
  /** The picture in sentences, for a reader who cannot see it. */
  description: string;
  loggers: PictureLogger[];
  appenders: PictureAppender[];
  wires: PictureWire[];
}

const MAX_DESCRIBED_LOGGERS = 20;

function loggersOf(root: LoggerNode, route: Route | undefined): PictureLogger[] {
  const loggers: PictureLogger[] = [];
  const visit = (node: LoggerNode, depth: number): void => {
    loggers.push({ id: `L${loggers.length}`, node, depth, isOnRoute: route?.loggers.includes(node.name) ?? false });
    for (const child of node.children) visit(child, depth + 1);
  };
  visit(root, 0);
  const highest = loggers.find(({ isOnRoute }) => isOnRoute);
  if (highest && route?.stopped) highest.ending = 'stops here';
  else if (highest && route?.isDeadEnd) highest.ending = 'no appender';
  return loggers;
}

function fateOf(hops: RouteHop[]): string | undefined {
  if (hops.length === 0) return undefined;
  const times = hops.filter(({ stopped }) => !stopped).length;
  if (times === 0) return hops.every(({ isFiltered }) => isFiltered) ? 'filtered out' : 'dropped';
  return times === 1 ? 'gets it' : `gets it ${describeTimes(times)}`;
}

function appendersOf(run: Run, hops: RouteHop[]): PictureAppender[] {
  const cards = appenderCards(run, deliveriesByAppender(run.simulation.events));
  return cards
    .toSorted((a, b) => a.place - b.place)
    .map((card, index) => {
      const arrivals = hops.filter(({ appender }) => card.id.nth === 0 && appender === card.id.appender);
      return {
        id: `A${index}`,
        // A picture is made to be published, and an address can hold a password.
        card: { ...card, destination: card.destination && redactValue('destination', card.destination).text },
        isOnRoute: arrivals.some(({ stopped }) => !stopped),
        fate: fateOf(arrivals),
      };
    });
}

function wiresOf(loggers: PictureLogger[], appenders: PictureAppender[], hops: RouteHop[]): PictureWire[] {
  // A name finds only the first appender that has it.
  const firsts = appenders.filter(({ card }) => card.id.nth === 0);
  const idsByName = new Map(firsts.map(({ id, card }) => [card.id.appender, id]));
  const references = (from: string, kind: PictureWire['kind'], names: string[], leaving: RouteHop[]): PictureWire[] =>
    [...new Set(names)].flatMap((name) => {
      const to = idsByName.get(name);
      const taken = leaving.filter(({ appender }) => appender === name);
      const outcome = taken.every(({ stopped }) => stopped) ? 'stopped' : 'lit';
      return to === undefined ? [] : { from, to, kind, state: taken.length === 0 ? 'idle' : outcome };
    });

  const parents = new Map(loggers.flatMap((parent) => parent.node.children.map((child) => [child, parent] as const)));
  const stems = loggers.flatMap(({ id, node, isOnRoute }): PictureWire[] => {
    const parent = parents.get(node);
    const state = isOnRoute && parent?.isOnRoute ? 'lit' : 'idle';
    return parent ? [{ from: id, to: parent.id, kind: 'stem', state: node.additive ? state : 'cut' }] : [];
  });
  const ofLoggers = loggers.flatMap(({ id, node }) => {
    const leaving = hops.filter(({ from }) => 'logger' in from && from.logger === node.name);
    return references(id, 'reference', node.appenders, leaving);
  });
  const ofAppenders = firsts.flatMap(({ id, card }) => {
    const leaving = hops.filter(({ from }) => 'appender' in from && from.appender === card.id.appender);
    return references(id, 'forward', card.forwardsTo, leaving);
  });
  return [...stems, ...ofLoggers, ...ofAppenders];
}

function describeLogger({ node: { name, level, inheritedFrom, additive, appenders } }: PictureLogger): string {
  const facts = [
    inheritedFrom === undefined ? `is set to ${level.name}` : `inherits ${level.name}`,
    ...(additive ? [] : ['is not additive']),
    ...(appenders.length === 0 ? [] : [`writes to ${listOf(appenders)}`]),
  ];
  return `${name ?? 'root'} ${listOf(facts)}.`;
}

/** Gives the picture of a run's config, with the route of `event` if there is one. */
export function pictureOf(run: Run, event?: EventTrace): Picture {
  const explanation = event && explain(run, event);
  const hops = explanation?.route.hops ?? [];
  const loggers = loggersOf(loggerTree(run), explanation?.route);
  const appenders = appendersOf(run, hops);
  const caption = event && `${event.level?.name ?? event.levelName} from ${event.logger}: ${explanation?.headline}`;
  const threshold = run.configuration.threshold?.name ?? 'ALL';
  const size = `${count(loggers.length, 'logger')} and ${count(appenders.length, 'appender')}.`;
  return {
    caption,
    footnote: describeTarget(run.host) + (threshold === 'ALL' ? '' : ` · repository threshold ${threshold}`),
    description: [size, ...loggers.slice(0, MAX_DESCRIBED_LOGGERS).map(describeLogger)].join(' '),
    loggers,
    appenders,
    wires: wiresOf(loggers, appenders, hops),
  };
}
