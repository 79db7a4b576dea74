import { ROLLING_APPENDER } from '../catalog/types/files';
import { rollingSettings } from '../config/file-settings';
import type { Host } from '../config/host';
import type { AppenderConfig, Component, Setting } from '../config/model';
import { filterChain, flagOf, numberOf, objectOf, settingOf, shortNameOf, textOf } from '../config/values';
import { kindOf } from '../engine/appenders/kinds';
import type { Finding } from './diagnostic';
import type { Scope } from './scope';

type Idle = [owner: Component | undefined, setting: string, reason: string];

function* idleIn(appender: AppenderConfig, host: Host): Iterable<Idle> {
  const kind = shortNameOf(appender);
  const { medium } = kindOf(appender);
  if (appender.type?.name === ROLLING_APPENDER) {
    const { bySize, byDate } = rollingSettings(appender, host);
    if (!bySize)
      for (const name of ['maximumFileSize', 'maxFileSize'])
        yield [appender, name, 'only the rolling styles Size and Composite look at the size'];
    if (!byDate) yield [appender, 'datePattern', 'only the rolling styles Date and Composite look at the date'];
  }
  if (medium === 'forwarding') yield [appender, 'layout', `a ${kind} passes events on without printing them`];
  else if (medium !== 'file' && medium !== 'mail')
    for (const name of ['header', 'footer'])
      yield [objectOf(appender, 'layout'), name, 'only files and mails get a header and a footer'];
  if (medium === 'console' && !/^\s*Console\.(Out|Error)\s*$/i.test(textOf(appender, 'target', host) ?? ''))
    yield [appender, 'target', 'any value but Console.Error means standard output'];
  if (!flagOf(appender, 'lossy', host)) yield [appender, 'lossyEvaluator', 'the buffer is not lossy'];
  if (kind === 'SmtpAppender' && numberOf(appender, 'authentication', host) !== 1)
    for (const name of ['username', 'password']) yield [appender, name, 'authentication is not Basic'];
  for (const filter of filterChain(appender))
    if (settingOf(filter, 'regexToMatch')) yield [filter, 'stringToMatch', 'regexToMatch goes before it'];
}

export function* idleSettings(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn()) {
    for (const [owner, name, reason] of idleIn(appender, scope.host)) {
      const setting: Setting | undefined = owner && settingOf(owner, name);
      if (!setting || setting.text === '') continue;
      const message = `${setting.name} has no effect here, since ${reason}. Change that, or remove it.`;
      yield {
        code: 'setting-has-no-effect',
        message,
        range: setting.nameRange,
        fixes: [scope.repairs.remove(`Remove ${setting.name}`, setting)],
      };
    }
  }
}
