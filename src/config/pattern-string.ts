import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { STRING_CONVERTERS } from '../catalog/converters';
import { DotNetException } from '../dotnet/exception';
import { appSetting, environmentVariable, notAvailableTextOf, nullTextOf, type Host } from './host';
import { checkWidth } from './limits';
import type { Component, HostLookup, Unknown } from './model';
import { dateFormatNameOf, type NamedDateCache } from './named-dates';
import { tryInteger } from './numbers';
import { dateFormatterFor, fitWidth, notSimulated, patternParts } from './pattern-parts';
import { specialFolder } from './special-folders';
import { fillTokens } from './tokens';

export interface PatternStringContext {
  host: Host;
  /** The time at which the pattern is worked out, in UTC milliseconds. */
  now: number;
  properties: ReadonlyMap<string, string>;
  /** What log4net has kept of the dates that it printed before. */
  namedDates?: NamedDateCache;
  /** Collects what the pattern reads from the host. */
  lookups: HostLookup[];
  /** Collects the parts for which the studio makes up the text. */
  standIns?: Unknown[];
  /** Reports a fault after which log4net goes on. */
  error(message: string): void;
  /** Reports a fault that log4net throws on. */
  fail(cause: string): void;
}

type Convert = (option: string | undefined, context: PatternStringContext) => string;

export function printDictionary(entries: Iterable<readonly [string, string]>): string {
  return `{${[...entries].map(([key, value]) => `${key}=${value}`).join(', ')}}`;
}

function noteLookup(
  source: HostLookup['source'],
  name: string,
  value: string | undefined,
  context: PatternStringContext,
): string | undefined {
  context.lookups.push({ source, name, found: value !== undefined });
  return value;
}

const DEFAULT_RANDOM_LENGTH = 4;
/** The constants of Park and Miller's random number generator. */
const MODULUS = 2_147_483_647;
const MULTIPLIER = 48_271;
/** Ten digits and 26 letters. */
const ALPHABET_SIZE = 36;

/** Stands in for random text. It is seeded by the clock, so that a run repeats and each start differs. */
function randomText(option: string | undefined, context: PatternStringContext): string {
  const length = option ? tryInteger(option) : DEFAULT_RANDOM_LENGTH;
  if (length === undefined)
    context.error(`The length {${option}} of %random is not a number, so it prints 4 characters.`);
  let state = (Math.abs(context.now) % (MODULUS - 1)) + 1;
  return Array.from({ length: checkWidth(length ?? DEFAULT_RANDOM_LENGTH) }, () => {
    state = (state * MULTIPLIER) % MODULUS;
    return (state % ALPHABET_SIZE).toString(ALPHABET_SIZE).toUpperCase();
  }).join('');
}

/** PatternString asks Windows for the account, which .NET cannot do on Linux. */
function userName(_: string | undefined, context: PatternStringContext): string {
  const { host } = context;
  if (hasBehaviour(host, 'lacksNamesInPatternString')) return notAvailableTextOf(host);
  if (host.os === 'windows' || host.runtime === 'netfx') return host.user;
  if (hasBehaviour(host, 'failsOnUserNameOffWindows'))
    context.fail(`%username needs Windows in the .NET build of log4net ${host.log4net}.`);
  return notAvailableTextOf(host);
}

function nameIfAvailable(name: string, host: Host): string {
  return hasBehaviour(host, 'lacksNamesInPatternString') ? notAvailableTextOf(host) : name;
}

function dateText(
  option: string | undefined,
  offset: number | 'utc',
  { host, now, namedDates }: PatternStringContext,
): string {
  const wallClock = offset === 'utc' ? now : now + offset;
  const text = dateFormatterFor(option, host)(wallClock, offset);
  const name = dateFormatNameOf(option);
  return name && namedDates ? namedDates.print({ name, wallClock, text }) : text;
}

const CONVERTERS: Record<string, Convert> = {
  date: (option, context) => dateText(option, context.host.timeZone.offsetAt(context.now), context),
  utcdate: (option, context) => dateText(option, 'utc', context),
  property: (key, context) =>
    key === undefined
      ? printDictionary(context.properties)
      : (noteLookup('property', key, context.properties.get(key), context) ?? nullTextOf(context.host)),
  appsetting: (key, context) =>
    key === undefined
      ? printDictionary(context.host.appSettings)
      : fillTokens(
          noteLookup('appSetting', key, appSetting(context.host, key), context) ?? nullTextOf(context.host),
          context.host,
          context.lookups,
        ),
  env: (name, context) =>
    name ? (noteLookup('env', name, environmentVariable(context.host, name), context) ?? '') : '',
  envFolderPath: (name, { host }) => (name ? specialFolder(name, host) : ''),
  processid: (_, { host }) => String(host.processId),
  appdomain: (_, { host }) => nameIfAvailable(host.application, host),
  username: userName,
  identity: (_, { host }) => nameIfAvailable('', host),
  random: randomText,
};

/** The built-in converters whose text differs with each start of the application. */
const MADE_UP: Record<string, Unknown['kind']> = { processid: 'processId', random: 'random' };

/** The text of a PatternString. `owner` holds its custom converters, when it has any. */
export function formatPatternString(
  pattern: string,
  owner: Component | undefined,
  context: PatternStringContext,
): string {
  return patternParts(pattern, owner, STRING_CONVERTERS, context.host)
    .map((part) => {
      if (typeof part === 'string') return part;
      const { token, info } = part;
      const convert = info && CONVERTERS[info.names[0]];
      const kind = info ? MADE_UP[info.names[0]] : 'converter';
      const name = (info?.names[0] ?? token.name) + (token.option === undefined ? '' : `{${token.option}}`);
      if (kind) context.standIns?.push({ kind, name });
      if (!convert) return context.host.foreignTexts?.get(name) ?? notSimulated(`%${token.name}`);
      let text = '';
      try {
        text = convert(token.option, context);
      } catch (error) {
        if (!(error instanceof DotNetException)) throw error;
        context.error(`%${token.name}{${token.option}} prints nothing: ${error.message}`);
      }
      return fitWidth(text, token, context.host);
    })
    .join('');
}
