import { flagOf, settingOf } from '../../../config/values';
import type { Answers } from '../answer';

export const EVENT_ANSWERS: Answers = {
  matchesTextOrdinally: (it) => it.sets('stringToMatch') && 'rare',
  ignoresRuntimeThreadNames: (it) => it.host.runtime === 'net' && (it.prints('thread') || it.hasXmlLayout) && 'minor',
  alwaysAddsAccountProperties: (it) =>
    (it.loses('UserName') || it.loses('Identity')) && (it.prints('property') || it.hasXmlLayout) && 'rare',
  failsOnMissingExceptionType: (it) =>
    it
      .partsOf('ExceptionEvaluator')
      .some((part) => flagOf(part, 'triggerOnSubclass', it.host) && !settingOf(part, 'exceptionType')) && 'major',
  appendsBatchesWhole: (it) => it.getsBatches && (it.rolling ? 'minor' : it.writesFile && 'rare'),
};
