import { component, type Element } from './draft';
import type { Random } from './random';

/** A bare %property is left out: it prints in hash order. */
const CONVERTERS = `message m level p logger c logger{1} logger{2} thread t date d utcdate timestamp r ndc x
  property{user} X{tenant} P{none} property{log4net:HostName} exception exception{message} exception{stacktrace}
  type C{1} method M file line L location appdomain username identity stacktrace literal{x} newline % z
  date{ISO8601} date{ABSOLUTE} date{DATE} utcdate{ABSOLUTE} date{o} date{s} date{G} utcdate{u}`.split(/\s+/);
const DATE_PARTS = `yyyy yy MM M MMM MMMM dd d ddd dddd HH H hh h mm m ss s fff ff FFF tt zzz zz K 'at' \\T`.split(' ');
const WIDTHS = ['5', '-5', '12', '-12', '.3', '.10', '8.4', '-6.9'];
const LITERALS = [' ', ' ', ' - ', '|', '] [', 's', ': ', 'é', '\\n', '{', ''];

function converter(random: Random): string {
  const dateFormat = (): string =>
    random.several(2, 5, () => random.pick(DATE_PARTS) + random.pick([...'-:./ ,', ''])).join('');
  const name = random.chance(0.12) ? `${random.pick(['date', 'utcdate'])}{${dateFormat()}}` : random.pick(CONVERTERS);
  return `%${random.maybe(0.3, WIDTHS) ?? ''}${name}`;
}

export function pattern(random: Random): string {
  const parts = random.several(1, 6, () => converter(random) + random.pick(LITERALS));
  return parts.join('') + random.pick(['%newline', '%newline', '%n', '']);
}

/** `variety` is the probability of anything but a plain pattern that starts with the appender's name. */
export function layout(random: Random, appender: string, variety: number): Element {
  const frame = { header: random.maybe(0.15, ['start\n', '[%date{HH:mm}]\n']), footer: random.maybe(0.15, ['end\n']) };
  if (!random.chance(variety))
    return component('layout', 'Layout.PatternLayout', { conversionPattern: `${appender} %p %c %m%n`, ...frame });
  const common = { ...frame, ignoresException: random.maybe(0.08, [true, false]) };
  if (random.chance(0.8)) {
    const type = random.chance(0.1) ? 'DynamicPatternLayout' : 'PatternLayout';
    return component('layout', `Layout.${type}`, { conversionPattern: pattern(random), ...common });
  }
  const type = random.pick(['SimpleLayout', 'ExceptionLayout', 'XmlLayout', 'XmlLayoutSchemaLog4j']);
  return component('layout', `Layout.${type}`, {
    ...common,
    locationInfo: type.startsWith('Xml') ? random.maybe(0.4, [true]) : undefined,
    prefix: type === 'XmlLayout' ? random.maybe(0.7, ['', '', 'app']) : undefined,
  });
}
