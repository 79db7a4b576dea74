import { hasTrait } from '../../../catalog/catalog';
import { FIX_FLAGS } from '../../../catalog/types/shared-settings';
import { flagOf, settingOf } from '../../../config/values';
import { fixFlagsOf } from '../../../engine/appenders/buffer';
import type { Answer, Answers } from '../answer';
import type { AppenderFacts } from '../appender-facts';

const ACCOUNT_PROPERTIES = /^log4net:(UserName|Identity)$/;

const printsUserName = (it: AppenderFacts): boolean => it.prints('username') || it.hasXmlLayout;

/** Fixing an event's properties reads its user name too. */
function fixesUserName(it: AppenderFacts): boolean {
  const stores = hasTrait(it.appender.type, 'buffers') || it.is('MemoryAppender');
  return stores && (fixFlagsOf(it.appender) & (FIX_FLAGS.UserName | FIX_FLAGS.Properties)) !== 0;
}

/** Only .NET gives its own threads such names, but any code may. */
const printsRuntimeThread: Answer = (it) => it.printsThread && (it.host.runtime === 'net' ? 'minor' : 'rare');

export const EVENT_ANSWERS: Answers = {
  failsOnLeadingDot: {
    whole: ({ configuration }) => (configuration.loggers.some(({ name }) => name?.startsWith('.')) ? 'major' : 'rare'),
  },
  matchesTextOrdinally: (it) => it.sets('stringToMatch') && 'rare',
  ignoresPoolThreadName: printsRuntimeThread,
  ignoresShortPoolThreadName: printsRuntimeThread,
  ignoresRuntimeThreadNames: (it) => it.printsThread && 'rare',
  eventsLackLocation: (it) => it.printsLocation && 'minor',
  eventsLackNames: (it) =>
    (it.prints('username', 'identity', 'appdomain') ||
      it.usesProperty(ACCOUNT_PROPERTIES) ||
      (it.is('RemoteSyslogAppender') && !it.sets('identity'))) &&
    'minor',
  eventsFailOnUserNameOffWindows: (it) =>
    it.host.os !== 'windows' && (printsUserName(it) || it.readsProperties || fixesUserName(it)) && 'major',
  buffersDropUserName: (it) =>
    it.loses('UserName') && (printsUserName(it) || it.usesProperty(ACCOUNT_PROPERTIES)) && 'minor',
  // Reading them for the properties also keeps them from a buffer that would drop them.
  alwaysAddsAccountProperties: (it) =>
    (it.usesProperty(ACCOUNT_PROPERTIES) ||
      (it.loses('UserName') && it.prints('username')) ||
      (it.loses('Identity') && it.prints('identity'))) &&
    'minor',
  addsFixedAccountProperties: (it) => it.usesProperty(ACCOUNT_PROPERTIES) && 'minor',
  readsLogicalPropertiesLate: (it) => it.isBuffered && it.readsProperties && 'rare',
  failsOnMissingExceptionType: (it) =>
    it
      .partsOf('ExceptionEvaluator')
      .some((part) => flagOf(part, 'triggerOnSubclass', it.host) && !settingOf(part, 'exceptionType')) && 'major',
  measuresIntervalInLocalTime: (it) => it.has('TimeEvaluator') && 'rare',
  appendsBatchesWhole: (it) =>
    it.getsBatches && (it.rolling ? 'minor' : (it.writesFile || it.is('ForwardingAppender')) && 'rare'),
};
