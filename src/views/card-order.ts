import { lineage, type LoggerName } from '../config/lookup';
import type { Configuration } from '../config/model';
import { addTo } from '../text/grouping';

/** The wires of one card. A card is known by its index in the file. */
export interface CardWires {
  /** The rows of the loggers that refer to it, counted from the top. */
  rows: number[];
  /** The cards that it forwards to. */
  targets: number[];
}

/** Each pass lets a card rise by one place. The limit keeps a config with thousands of appenders quick. */
const MAX_PASSES = 12;

/** Numbers the declared loggers and their ancestors in the order in which the tree shows them. */
function rowsOf({ loggers }: Configuration): Map<LoggerName, number> {
  const children = new Map<LoggerName, LoggerName[]>();
  const seen = new Set<LoggerName>([null]);
  for (const { name } of loggers) {
    let parent: LoggerName = null;
    for (const ancestor of lineage(name).reverse()) {
      if (!seen.has(ancestor)) addTo(children, parent, ancestor);
      seen.add(ancestor);
      parent = ancestor;
    }
  }
  const rows = new Map<LoggerName, number>();
  const visit = (name: LoggerName): void => {
    rows.set(name, rows.size);
    children.get(name)?.forEach(visit);
  };
  visit(null);
  return rows;
}

/** Reads the wires from the references alone, so that no event and no change of a setting moves a card. */
export function wiringOf(configuration: Configuration): CardWires[] {
  const rows = rowsOf(configuration);
  const indexes = new Map(configuration.appenders.map((appender, index) => [appender, index]));
  const cardsOf = ({ refs }: Pick<Configuration['loggers'][number], 'refs'>): number[] => [
    ...new Set(refs.flatMap(({ target }) => (target && indexes.get(target)) ?? [])),
  ];
  const cards = configuration.appenders.map((appender): CardWires => ({ rows: [], targets: cardsOf(appender) }));
  // A logger that is declared again loses the appenders that it had.
  for (const logger of new Map(configuration.loggers.map((each) => [each.name, each])).values()) {
    for (const card of cardsOf(logger)) cards[card]?.rows.push(rows.get(logger.name) ?? 0);
  }
  return cards;
}

function firstAbove(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Counts the pairs of wires from loggers that cross when the cards stand in `order`. */
export function countCrossings(cards: readonly CardWires[], order: readonly number[]): number {
  const earlier: number[] = [];
  let crossings = 0;
  for (const card of order) {
    const rows = cards[card]?.rows ?? [];
    for (const row of rows) crossings += earlier.length - firstAbove(earlier, row);
    for (const row of rows) earlier.splice(firstAbove(earlier, row), 0, row);
  }
  return crossings;
}

/** Sorts the cards by the mean row of their loggers, and then swaps neighbours while that removes crossings. */
function untangled(cards: readonly CardWires[], wired: readonly number[]): number[] {
  const means = cards.map(({ rows }) => rows.reduce((sum, row) => sum + row, 0) / rows.length);
  const order = wired.toSorted((a, b) => (means[a] ?? 0) - (means[b] ?? 0));
  for (let pass = 0, hasMoved = true; hasMoved && pass < MAX_PASSES; pass++) {
    hasMoved = false;
    for (let at = 1; at < order.length; at++) {
      const pair = order.slice(at - 1, at + 1);
      if (countCrossings(cards, pair.toReversed()) >= countCrossings(cards, pair)) continue;
      order.splice(at - 1, 2, ...pair.reverse());
      hasMoved = true;
    }
  }
  return order;
}

/**
 * Returns the cards from top to bottom. The file's order stands unless another has fewer crossings, and a card without
 * wires keeps its place. A card that only a forwarder leads to follows that forwarder.
 */
export function cardOrder(cards: readonly CardWires[]): number[] {
  const all = [...cards.keys()];
  const isWired = (card: number): boolean => (cards[card]?.rows.length ?? 0) > 0;
  const wired = all.filter(isWired);
  const sorted = untangled(cards, wired);
  const best = (countCrossings(cards, sorted) < countCrossings(cards, wired) ? sorted : wired).values();

  const forwardedTo = new Set(cards.flatMap(({ targets }) => targets));
  const order = new Set<number>();
  const add = (card: number): void => {
    if (order.has(card)) return;
    order.add(card);
    cards[card]?.targets.filter((target) => !isWired(target)).forEach(add);
  };
  for (const card of all) {
    if (isWired(card)) add(best.next().value ?? card);
    else if (!forwardedTo.has(card)) add(card);
  }
  // What is left forwards in a circle that no logger leads to.
  all.forEach(add);
  return [...order];
}
