import type { ConverterInfo } from '../../catalog/schema';
import type { Component } from '../../config/model';
import type { ConverterToken } from '../../config/pattern';
import { dateFormatOf } from '../../config/pattern-parts';
import { flagOf, rangeOf, settingOf, shortNameOf, textOf } from '../../config/values';
import { listOf } from '../../text/phrase';
import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import { nameRangeOf } from '../framework/places';
import { patternsIn, type Pattern } from '../shared/patterns';
import { replaceBetween } from '../shared/replace';
import type { KnownFault, Meeting } from './fault';

interface Use {
  pattern: Pattern;
  token: ConverterToken;
  /** The converter's main name, such as `date`. */
  name: string;
  /** The converter as it is written, such as `%d{ABSOLUTE}`. */
  written: string;
  range: Range;
}

/** The converters of a layout's pattern that pass a test. */
function usesIn(context: RuleContext, pattern: Pattern, passes: (info: ConverterInfo) => boolean): Use[] {
  return pattern.tokens.flatMap((token) => {
    const info = pattern.infoOf(token);
    if (!pattern.isLayout || token.kind !== 'converter' || !info || !passes(info)) return [];
    const written = pattern.text.slice(token.start, token.end);
    return {
      pattern,
      token,
      name: info.names[0],
      written,
      range: context.rangeWithin(pattern.setting, token.start, token.end),
    };
  });
}

/** One meeting for each pattern that has converters which print `printed` in place of their value. */
function printing(printed: string, passes: (info: ConverterInfo) => boolean): KnownFault['find'] {
  return (context) =>
    patternsIn(context).flatMap((pattern) => {
      const uses = usesIn(context, pattern, passes);
      const names = listOf([...new Set(uses.map(({ written }) => written))]);
      return uses[0] ? { effect: `the build for .NET prints ${printed} for ${names}`, range: uses[0].range } : [];
    });
}

/** The uses of ISO8601, ABSOLUTE and DATE that follow a use of another of the three, with which they share a cache. */
function mixedDateFormats(effect: string): KnownFault['find'] {
  return function* (context) {
    const formatOf = ({ token }: Use): string => dateFormatOf(token.option);
    const named = patternsIn(context)
      .filter(({ appender }) => appender?.state === 'built')
      .flatMap((pattern) => usesIn(context, pattern, ({ names }) => /^(utc)?date$/.test(names[0])))
      .filter((use) => formatOf(use) !== use.token.option);
    for (const use of named) {
      // Local time and UTC are different seconds to the cache, so neither is taken for the other.
      const first = named.find(({ name }) => name === use.name) ?? use;
      if (formatOf(first) === formatOf(use)) continue;
      const { pattern, token } = use;
      const spelledOut = `${token.name}{${formatOf(use)}}`;
      const repaired = replaceBetween(pattern.text, token.nameStart, token.end, spelledOut);
      yield {
        effect: `${use.written} shares a cache with the ${first.written} on line ${context.lineOf(first.range)}, so ${effect}`,
        advice: `Write %${spelledOut}.`,
        range: use.range,
        fixes: [context.repairs.value(`Write %${spelledOut}`, pattern.setting, repaired)],
      };
    }
  };
}

function exceptionParts(context: RuleContext): Meeting[] {
  return patternsIn(context)
    .flatMap((pattern) => usesIn(context, pattern, ({ names }) => names[0] === 'exception'))
    .filter(({ token }) => /^(message|source|stacktrace|targetsite|helplink)$/i.test(token.option ?? ''))
    .map(({ written, range }) => ({ effect: `${written} prints the whole exception`, range }));
}

/** One meeting for each XML layout for which `judge` gives an effect. */
function xmlLayouts(
  judge: (layout: Component, context: RuleContext) => (Omit<Meeting, 'range'> & Partial<Meeting>) | false | undefined,
): KnownFault['find'] {
  return (context) =>
    context.settings.flatMap(({ setting: { value, nameRange }, appender }) => {
      const layout = value?.kind === 'object' ? value.component : undefined;
      const met =
        layout?.origin === 'built-in' && shortNameOf(layout).startsWith('XmlLayout') && judge(layout, context);
      return met ? { range: nameRange, scope: appender && nameRangeOf(appender), ...met } : [];
    });
}

const isLog4j = (layout: Component): boolean => shortNameOf(layout) === 'XmlLayoutSchemaLog4j';

/** Faults of layouts. */
export const LAYOUT_FAULTS: readonly KnownFault[] = [
  { rows: ['eventsLackLocation'], find: printing('a question mark', ({ needsFix }) => needsFix === 'LocationInfo') },
  {
    rows: ['eventsLackLocation'],
    find: xmlLayouts((layout, { host }) => {
      const setting = settingOf(layout, 'locationInfo');
      const effect = "the build for .NET writes question marks for the caller's location";
      return setting && flagOf(layout, 'locationInfo', host) && { effect, range: rangeOf(setting) };
    }),
  },
  {
    rows: ['eventsLackNames'],
    find: printing('NOT AVAILABLE', ({ names }) => ['username', 'identity', 'appdomain'].includes(names[0])),
  },
  { rows: ['sharesNamedDateText'], find: mixedDateFormats("within one second, one prints in the other's format") },
  { rows: ['keepsStaleNamedDates'], find: mixedDateFormats('one of them can go on printing an earlier time') },
  { rows: ['ignoresExceptionOption'], find: exceptionParts },
  {
    rows: ['xmlFailsOnPrefix'],
    find: xmlLayouts(
      (layout, { host }) =>
        !isLog4j(layout) &&
        !!textOf(layout, 'prefix', host) && {
          effect: 'XmlLayout throws on every event on .NET',
          advice: 'Set its prefix to empty text.',
        },
    ),
    reportedBy: ['fails-to-write'],
  },
  {
    rows: ['log4jLayoutFails'],
    find: xmlLayouts((layout) => isLog4j(layout) && { effect: 'XmlLayoutSchemaLog4j throws on every event' }),
    reportedBy: ['fails-to-write'],
  },
  {
    rows: ['log4jMisnamesThrowable'],
    find: xmlLayouts(
      (layout) =>
        isLog4j(layout) && {
          effect:
            'XmlLayoutSchemaLog4j writes an exception as <log4j:data> on .NET, and a viewer looks for <log4j:throwable>',
        },
    ),
  },
  {
    rows: ['xmlMasksAsianText'],
    find: xmlLayouts(
      (layout, { host }) =>
        !flagOf(layout, 'base64EncodeMessage', host) && {
          effect:
            'an XML layout replaces the characters from U+0800 to U+D7FF, such as the euro sign and all of Chinese, as if they were invalid',
        },
    ),
  },
];
