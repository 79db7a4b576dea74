import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { notAvailableTextOf } from '../../config/host';
import { dateFormatNameOf } from '../../config/named-dates';
import { tryInteger } from '../../config/numbers';
import { dateFormatterFor } from '../../config/pattern-parts';
import { printDictionary } from '../../config/pattern-string';
import type { DateFormatter } from '../../dotnet/date-format';
import { DotNetException } from '../../dotnet/exception';
import type { LocationInfo } from '../caller';
import type { LogEvent } from '../event';
import { AppendFailure, lostField } from '../failure';
import type { World } from '../world';

export type Print = (event: LogEvent) => string;

export interface LayoutContext {
  world: World;
  /** An error that log4net reports without giving up on the event. */
  complain(message: string): void;
}

type Converter = (option: string | undefined, context: LayoutContext) => Print;

/** The last `count` parts of a dotted name. A dot at either end does not count as a separator. */
function lastParts(name: string, count: number): string {
  if (name.length < 2) return name;
  let dot = name.lastIndexOf('.', name.length - 2);
  for (let parts = 1; dot > 0 && parts < count; parts++) dot = name.lastIndexOf('.', dot - 1);
  return name.slice(dot + 1);
}

function shortened(option: string | undefined, print: Print): Print {
  const count = tryInteger(option?.trim() ?? '') ?? 0;
  return count > 0 ? (event) => lastParts(print(event), count) : print;
}

function date(utc: boolean): Converter {
  return (option, { world: { host, namedDates }, complain }) => {
    let format: DateFormatter;
    try {
      format = dateFormatterFor(option, host);
    } catch (error) {
      if (!(error instanceof DotNetException)) throw error;
      return () => {
        complain(`The date format {${option}} is not valid, so it prints nothing: ${error.message}`);
        return '';
      };
    }
    const offsetAt = (time: number): number => (utc ? 0 : host.timeZone.offsetAt(time));
    const textAt = (time: number, offset = offsetAt(time)): string => format(time + offset, utc ? 'utc' : offset);
    const name = dateFormatNameOf(option);
    if (name && namedDates.isFaulty)
      return ({ time }) => namedDates.print({ name, wallClock: time + offsetAt(time), text: textAt(time) });
    let lastTime = NaN;
    let lastText = '';
    return ({ time }) => {
      if (time === lastTime) return lastText;
      lastTime = time;
      lastText = textAt(time);
      return lastText;
    };
  };
}

/** Prints a part of the caller's location, or what `whenLost` gives when a buffer has dropped the location. */
function fromLocation(
  print: (location: LocationInfo) => string,
  { world }: LayoutContext,
  whenLost = (): string => '',
): Print {
  const fails = hasBehaviour(world.host, 'patternFailsOnLostLocation');
  return (event) => {
    const location = event.location();
    if (location) return print(location);
    if (fails) throw lostField("caller's location", 'LocationInfo');
    return whenLost();
  };
}

/** A scenario gives one frame of the stack, a method without parameters. */
function stackFrame(suffix: string): Converter {
  return (option, context) => {
    const { host } = context.world;
    const isShort = hasBehaviour(host, 'printsShortStackClasses');
    const fails = hasBehaviour(host, 'failsOnShallowStack') && (tryInteger(option?.trim() ?? '') ?? 1) > 1;
    return fromLocation(
      (location) => {
        if (fails) throw new AppendFailure("its layout asks for more frames than the one of a scenario's stack");
        return `${isShort ? location.class.replace(/^.*[.+]/, '') : location.class}.${location.method}${suffix}`;
      },
      context,
      () => {
        context.complain('There is no stack to print: a buffer dropped it, because its fix lacks LocationInfo.');
        return '';
      },
    );
  };
}

const typeName: Converter = (option, context) => {
  const fails = hasBehaviour(context.world.host, 'typeFailsOnLostLocation');
  return shortened(option, (event) => {
    const location = event.location();
    if (!location && fails) throw lostField("caller's location", 'LocationInfo');
    return location?.class ?? '';
  });
};

const exception: Converter = (option, { world }) => {
  const part = hasBehaviour(world.host, 'ignoresExceptionOption') ? undefined : option?.toLowerCase();
  // A scenario's exception was never thrown, so these parts of it are null.
  const nullParts = [
    'source',
    'helplink',
    ...(hasBehaviour(world.host, 'lacksExceptionTargetSite') ? [] : ['targetsite']),
  ];
  return (event) => {
    if (!part || !event.exception) {
      const text = event.exceptionText();
      return text ? text + world.newline : '';
    }
    if (part === 'message') return event.exception.message;
    if (part === 'stacktrace') return event.exception.stackTrace ?? world.nullText;
    return nullParts.includes(part) ? world.nullText : '';
  };
};

const property: Converter = (key, { world }) =>
  key === undefined
    ? (event) => printDictionary(event.printedProperties())
    : (event) => event.property(key) ?? world.nullText;

/** A scenario's events come from outside any web request. */
const outsideRequest: Converter = (_, { world }) => {
  const text = notAvailableTextOf(world.host);
  return () => text;
};

/** The converters, each under its first name in the catalog. */
export const CONVERTERS: Readonly<Record<string, Converter>> = {
  date: date(false),
  utcdate: date(true),
  level: () => (event) => event.level.displayName,
  logger: (option) => shortened(option, (event) => event.logger),
  message: () => (event) => event.message,
  thread: () => (event) => event.threadName() ?? '',
  exception,
  property,
  ndc: (_, context) => property('NDC', context),
  timestamp:
    (_, { world }) =>
    (event) =>
      String(event.time - world.startedAt),
  type: typeName,
  method: (_, context) => fromLocation((location) => location.method, context),
  file: (_, context) => fromLocation((location) => location.file, context),
  line: (_, context) => fromLocation((location) => location.line, context),
  location: (_, context) => fromLocation((location) => location.full, context),
  stacktrace: stackFrame(''),
  stacktracedetail: stackFrame('()'),
  appdomain: () => (event) => event.domain() ?? '',
  username: () => (event) => event.userName() ?? '',
  identity: () => (event) => event.identity() ?? '',
  'aspnet-request': outsideRequest,
  'aspnet-session': outsideRequest,
  'aspnet-context': outsideRequest,
  'aspnet-cache': outsideRequest,
};
