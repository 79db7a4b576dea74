import { ROLLING_APPENDER } from '../../catalog/types/files';
import { rollingSettings } from '../../config/file-settings';
import type { Host } from '../../config/host';
import type { AppenderConfig, Component } from '../../config/model';
import { filterChain, flagOf, numberOf, objectOf, settingOf, shortNameOf, textOf } from '../../config/values';
import { appenderKindOf } from '../../engine/appenders/kinds';
import type { RuleContext } from '../framework/context';
import { rollingConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';

/** A setting that log4net would not use if `owner` had it. */
interface IdleSetting {
  owner: Component | undefined;
  name: string;
  reason: string;
}

function idle(owner: Component | undefined, names: string[], reason: string): IdleSetting[] {
  return names.map((name) => ({ owner, name, reason }));
}

/** The value of `SmtpAuthentication.Basic`. */
const BASIC_AUTHENTICATION = 1;

function* idleSettingsOf(appender: AppenderConfig, host: Host): Iterable<IdleSetting> {
  const type = shortNameOf(appender);
  const { medium } = appenderKindOf(appender);
  if (appender.type?.name === ROLLING_APPENDER) {
    const { bySize, byDate } = rollingSettings(appender, host);
    if (!bySize)
      yield* idle(
        appender,
        ['maximumFileSize', 'maxFileSize'],
        'only the rolling styles Size and Composite look at the size',
      );
    if (!byDate) yield* idle(appender, ['datePattern'], 'only the rolling styles Date and Composite look at the date');
  }
  if (medium === 'forwarding') yield* idle(appender, ['layout'], `a ${type} passes events on without printing them`);
  else if (medium !== 'file' && medium !== 'mail')
    yield* idle(objectOf(appender, 'layout'), ['header', 'footer'], 'only files and mails get a header and a footer');
  if (medium === 'console' && !/^\s*Console\.(Out|Error)\s*$/i.test(textOf(appender, 'target', host) ?? ''))
    yield* idle(appender, ['target'], 'any value but Console.Error means standard output');
  if (!flagOf(appender, 'lossy', host)) yield* idle(appender, ['lossyEvaluator'], 'the buffer is not lossy');
  if (type === 'SmtpAppender' && numberOf(appender, 'authentication', host) !== BASIC_AUTHENTICATION)
    yield* idle(appender, ['username', 'password'], 'authentication is not Basic');
  for (const filter of filterChain(appender))
    if (settingOf(filter, 'regexToMatch')) yield* idle(filter, ['stringToMatch'], 'regexToMatch goes before it');
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders()) {
    for (const { owner, name, reason } of idleSettingsOf(appender, context.host)) {
      const setting = owner && settingOf(owner, name);
      if (!setting || setting.text === '') continue;
      yield {
        message: `${setting.name} has no effect here, since ${reason}. Change that, or remove it.`,
        range: setting.nameRange,
        fixes: [context.repairs.remove(`Remove ${setting.name}`, setting)],
      };
    }
  }
}

export const settingHasNoEffect = defineRule({
  code: 'setting-has-no-effect',
  topic: 'settings',
  severity: 'hint',
  summary: 'Other settings, or the type, make this one idle.',
  explanation:
    'log4net accepts every setting that a type has, even when another setting means that it is never used. A size ' +
    'limit does nothing when the file rolls by date alone, and a user name does nothing unless `authentication` ' +
    'is `Basic`. The setting does no harm, but a reader will believe that it works.',
  examples: {
    faulty: rollingConfig('<rollingStyle value="Date" />', '<maximumFileSize value="5MB" />'),
    sound: rollingConfig('<rollingStyle value="Date" />'),
  },
  check,
});
