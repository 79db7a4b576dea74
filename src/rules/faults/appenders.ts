import { hasTrait } from '../../catalog/catalog';
import { FIX_FLAGS } from '../../catalog/types/shared-settings';
import type { AppenderConfig } from '../../config/model';
import { filterChain, shortNameOf } from '../../config/values';
import { fixFlagsOf } from '../../engine/appenders/buffer';
import { contentNeededBy } from '../../engine/filters';
import type { RuleContext } from '../framework/context';
import { nameRangeOf } from '../framework/places';
import { databasesIn } from '../shared/databases';
import { patternsIn } from '../shared/patterns';
import type { KnownFault, Meeting } from './fault';

/** Whether an appender reads an event's user name, which it also does when it reads any property. */
function readsUserName(context: RuleContext, appender: AppenderConfig): boolean {
  const isFixed = (fixFlagsOf(appender) & (FIX_FLAGS.UserName | FIX_FLAGS.Properties)) !== 0;
  if (hasTrait(appender.type, 'buffers') && isFixed) return true;
  if (filterChain(appender).some((filter) => contentNeededBy(filter, context.host) === 'property')) return true;
  const isOwn = (placed: { appender?: AppenderConfig }): boolean => placed.appender === appender;
  const parts = context.settings.filter(isOwn).map(({ setting }) => shortNameOf(setting.component));
  if (parts.some((part) => part.startsWith('XmlLayout') || part === 'RawPropertyLayout')) return true;
  return patternsIn(context)
    .filter((pattern) => isOwn(pattern) && pattern.isLayout)
    .flatMap(({ tokens, infoOf }) => tokens.map(infoOf))
    .some((info) => info?.needsFix === 'Properties' || info?.names[0] === 'username');
}

function readersOfUserName(context: RuleContext): Meeting[] {
  if (context.host.os === 'windows') return [];
  return context
    .builtInAppenders()
    .filter((appender) => readsUserName(context, appender))
    .map((appender) => ({
      effect: `reading an event's user name or any of its properties throws anywhere but on Windows, and ${appender.name} does so`,
      range: nameRangeOf(appender),
    }));
}

function commandsWithParameters(context: RuleContext): Meeting[] {
  return databasesIn(context)
    .filter(({ appender, parameters }) => appender.origin === 'built-in' && parameters.length > 0)
    .map(({ appender }) => ({
      effect: `AdoNetAppender never adds its parameters to the command, so ${appender.name} writes no rows`,
      range: nameRangeOf(appender),
    }));
}

/** A fault that every appender of a type can meet. It takes an unusual event, so it is only a hint. */
function ofType(type: string, effect: string): KnownFault['find'] {
  return (context) =>
    context
      .builtInAppenders()
      .filter((appender) => shortNameOf(appender) === type)
      .map((appender) => ({ effect, range: nameRangeOf(appender), severity: 'hint' }));
}

/** Faults of the appenders that write no file, and of events. */
export const APPENDER_FAULTS: readonly KnownFault[] = [
  { rows: ['eventsFailOnUserNameOffWindows'], find: readersOfUserName, reportedBy: ['fails-to-write'] },
  { rows: ['neverAddsParameters'], find: commandsWithParameters, reportedBy: ['fails-to-write'] },
  {
    rows: ['cutsEntriesAt32000'],
    find: ofType('EventLogAppender', 'an entry of over 31,839 characters is not cut short enough, and can damage the event log'),
  },
];
