import { component, type Element, type Settings } from './draft';
import type { Random } from './random';
import { CONFIG_LEVELS, LOGGERS, PROPERTY_KEYS } from './vocabulary';

const TEXTS = ['order', 'Order', 'ping', 'a', 'ada', 'é', 'req', ''];
const EXPRESSIONS = ['^order', '(?i)ORDER', '\\d+', 'ping$', '^\\w+$', 'a.a|bob', '[^a-z ]', '(?m)^lines', '^$'];

const textMatch = (random: Random): Settings => ({
  stringToMatch: random.maybe(0.7, TEXTS),
  regexToMatch: random.maybe(0.35, EXPRESSIONS),
});

const FILTERS: Record<string, (random: Random) => Settings> = {
  LevelRange: (random) => ({ levelMin: random.maybe(0.8, CONFIG_LEVELS), levelMax: random.maybe(0.5, CONFIG_LEVELS) }),
  LevelMatch: (random) => ({ levelToMatch: random.maybe(0.95, CONFIG_LEVELS) }),
  LoggerMatch: (random) => ({ loggerToMatch: random.maybe(0.95, [...LOGGERS, 'Sh', '']) }),
  StringMatch: textMatch,
  Property: (random) => ({ key: random.maybe(0.95, PROPERTY_KEYS), ...textMatch(random) }),
  Ndc: textMatch,
};

export function filterChain(random: Random): Element[] {
  const chain = random.several(1, 3, () => {
    const [name, values] = random.pick(Object.entries(FILTERS));
    const acceptOnMatch = random.maybe(0.4, [true, false, false]);
    return component('filter', `Filter.${name}Filter`, { ...values(random), acceptOnMatch });
  });
  return random.chance(0.35) ? [...chain, component('filter', 'Filter.DenyAllFilter')] : chain;
}
