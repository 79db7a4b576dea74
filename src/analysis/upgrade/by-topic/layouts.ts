import { textOf } from '../../../config/values';
import type { Answer, Answers } from '../answer';
import { AppenderFacts } from '../appender-facts';

const NAMED_FORMATS = ['ISO8601', 'ABSOLUTE', 'DATE'];

/** The named date formats share one cache of their text, across all appenders. */
const mixesNamedDates: Answer = {
  whole(config) {
    const formats = config.configuration.appenders
      .filter(({ state }) => state === 'built')
      .map((appender) => new AppenderFacts(appender, config))
      .flatMap(({ converters, stringConverters }) => [...converters, ...stringConverters])
      .filter(({ info }) => info.names[0] === 'date' || info.names[0] === 'utcdate')
      .map(({ option = 'ISO8601' }) => option.toUpperCase());
    return NAMED_FORMATS.filter((format) => formats.includes(format)).length > 1 && 'minor';
  },
};

const writesLog4j = (it: AppenderFacts): boolean => it.has('XmlLayoutSchemaLog4j');
const printsStack = (it: AppenderFacts): boolean => it.prints('stacktrace', 'stacktracedetail');
const withUnusualXmlText: Answer = (it) => it.hasXmlLayout && 'rare';

export const LAYOUT_ANSWERS: Answers = {
  keepsSurrogatePairsWhole: (it) =>
    [...it.converters, ...it.stringConverters].some(({ maxWidth }) => maxWidth !== undefined) && 'rare',
  escapesLoneSurrogates: (it) => it.layouts.length > 0 && 'rare',
  sharesNamedDateText: mixesNamedDates,
  keepsStaleNamedDates: mixesNamedDates,
  patternFailsOnLostLocation: (it) =>
    it.loses('LocationInfo') && it.converters.some(({ info }) => info.needsFix === 'LocationInfo') && 'major',
  typeFailsOnLostLocation: (it) => it.loses('LocationInfo') && it.prints('type') && 'major',
  printsShortStackClasses: (it) => printsStack(it) && 'minor',
  failsOnShallowStack: (it) => printsStack(it) && 'rare',
  ignoresExceptionOption: (it) => it.usesOf('exception').some(({ option }) => option) && 'minor',
  lacksExceptionTargetSite: (it) =>
    it.usesOf('exception').some(({ option }) => option?.toLowerCase() === 'targetsite') && 'minor',
  xmlFailsOnPrefix: (it) => it.partsOf('XmlLayout').some((part) => textOf(part, 'prefix', it.host)) && 'major',
  log4jLayoutFails: (it) => writesLog4j(it) && 'major',
  log4jMisnamesThrowable: (it) => writesLog4j(it) && 'minor',
  log4jOmitsEmptyValues: (it) => writesLog4j(it) && 'rare',
  xmlFailsOnInvalidCharacter: withUnusualXmlText,
  xmlFailsOnLostMessage: (it) => it.hasXmlLayout && it.loses('Message') && 'major',
  xmlFailsOnLostLocation: (it) => it.hasXmlLayout && it.printsLocation && it.loses('LocationInfo') && 'major',
  xmlClosesFailedEvent: withUnusualXmlText,
  xmlMasksAsianText: (it) => it.hasXmlLayout && 'minor',
  xmlMasksWholeCharacters: withUnusualXmlText,
  xmlMasksAllAttributes: withUnusualXmlText,
  xmlOmitsEmptyAttributes: (it) => it.hasXmlLayout && 'minor',
};
