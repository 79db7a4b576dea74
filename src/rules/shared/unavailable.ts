import { findType, shortName } from '../../catalog/catalog';
import { existsIn } from '../../catalog/target';
import type { AppenderConfig } from '../../config/model';
import { settingsNamed, shortNameOf } from '../../config/values';
import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import { safe } from '../framework/fix';
import { taggedAt } from '../framework/places';
import type { Advice } from '../framework/rule';

/** The built-in appender that does much the same job on every system. */
const PORTABLE = new Map([
  ['ColoredConsoleAppender', 'ManagedColoredConsoleAppender'],
  ['OutputDebugStringAppender', 'TraceAppender'],
  ['AspNetTraceAppender', 'TraceAppender'],
  ['EventLogAppender', 'RemoteSyslogAppender'],
  ['LocalSyslogAppender', 'RemoteSyslogAppender'],
  ['RemotingAppender', 'UdpAppender'],
  ['NetSendAppender', 'UdpAppender'],
]);

/** Offers a portable appender in place of one that the chosen release or platform lacks. */
export function adviseOnUnavailableAppender({ host, repairs }: RuleContext, appender: AppenderConfig): Advice {
  const substitute = findType(`log4net.Appender.${PORTABLE.get(shortNameOf(appender))}`);
  const portable = substitute && existsIn(substitute, host) ? substitute : undefined;
  const object = repairs.pathOf(appender);
  const name = shortName(portable?.name ?? '');
  return {
    advice: portable ? `Use ${name}, or choose a release and platform that have it.` : undefined,
    fixes: [
      portable && repairs.intents(`Use ${name}`, { kind: 'changeType', object, type: portable.name }),
      'appender' in object.owner &&
        repairs.intents(`Remove ${appender.name}`, { kind: 'removeAppender', id: object.owner }),
    ],
  };
}

/** Advice for an appender, a setting or a converter that the chosen release or platform lacks. */
export function adviseOnUnavailable(context: RuleContext, range: Range): Advice {
  const { repairs } = context;
  const { appender: unavailableAppender, placed } = taggedAt(context, range);
  if (unavailableAppender) return adviseOnUnavailableAppender(context, unavailableAppender);
  const { setting, appender } = placed ?? {};
  if (!setting) return {};
  if (
    appender &&
    setting.name.toLowerCase() === 'onlyfixpartialeventdata' &&
    /^\s*true\s*$/i.test(setting.text ?? '')
  ) {
    const object = repairs.pathOf(appender);
    const fix = repairs.intents(
      'Set fix to Partial',
      { kind: 'renameSetting', object, setting: setting.name, to: 'fix' },
      { kind: 'setValue', object, setting: 'fix', value: 'Partial' },
    );
    return {
      advice: 'Set fix to Partial in its place.',
      fixes: [safe(fix, settingsNamed(appender, 'fix').length === 0)],
    };
  }
  return setting.isPatternString
    ? { advice: 'Use %env{USER}.' }
    : { advice: 'Remove it.', fixes: [repairs.remove(`Remove ${setting.name}`, setting)] };
}
