import { textOf } from '../../../config/values';
import type { Answers } from '../answer';

export const LAYOUT_ANSWERS: Answers = {
  keepsSurrogatePairsWhole: (it) => it.converters.some(({ maxWidth }) => maxWidth !== undefined) && 'rare',
  escapesLoneSurrogates: (it) => it.layouts.length > 0 && 'rare',
  patternFailsOnLostLocation: (it) =>
    it.loses('LocationInfo') && it.converters.some(({ info }) => info.needsFix === 'LocationInfo') && 'major',
  lacksExceptionTargetSite: (it) =>
    it.usesOf('exception').some(({ option }) => option?.toLowerCase() === 'targetsite') && 'minor',
  xmlFailsOnPrefix: (it) =>
    (it.has('XmlLayoutSchemaLog4j') || it.partsOf('XmlLayout').some((part) => textOf(part, 'prefix', it.host))) &&
    'major',
  xmlFailsOnInvalidCharacter: (it) => it.hasXmlLayout && 'rare',
  xmlFailsOnLostMessage: (it) => it.hasXmlLayout && it.loses('Message') && 'major',
  xmlFailsOnLostLocation: (it) => it.hasXmlLayout && it.sets('locationInfo') && it.loses('LocationInfo') && 'major',
  xmlMasksWholeCharacters: (it) => it.hasXmlLayout && 'rare',
  xmlMasksAllAttributes: (it) => it.hasXmlLayout && 'rare',
  xmlOmitsEmptyAttributes: (it) => it.hasXmlLayout && 'minor',
};
