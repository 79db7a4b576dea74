import { isolated } from '../analysis/routing/isolate';
import { SYSTEMS } from '../catalog/target';
import { attributeRange } from '../config/elements';
import { mailRefusal } from '../config/mail-settings';
import type { AppenderConfig, Notice } from '../config/model';
import { settingOf, shortNameOf } from '../config/values';
import { defaultSteps } from '../engine/default-scenario';
import type { Step } from '../engine/scenario';
import { simulate } from '../engine/simulate';
import { portableAdvice } from './advice-types';
import type { Finding } from './diagnostic';
import { nameRangeOf, settingRangeOf, type Scope } from './scope';
import { unsetAdvice, unsetIn } from './unset';

export function* wrongSystems(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn()) {
    const needed = appender.type?.needsOs;
    if (!needed || needed === scope.host.os || appender.state === 'failed') continue;
    const { advice = '', fixes } = portableAdvice(scope, appender);
    const message = `${shortNameOf(appender)} works only on ${SYSTEMS[needed]}, so ${appender.name} writes nothing here. ${advice}`;
    yield {
      code: 'not-on-this-platform',
      message: message.trim(),
      range: attributeRange(appender.element, 'type'),
      fixes,
    };
  }
}

export function* refusedMails(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn().filter((one) => shortNameOf(one) === 'SmtpAppender')) {
    const refusal = mailRefusal(appender, scope.host);
    if (!refusal) continue;
    const setting = appender.settings.findLast(({ info }) => info?.name === refusal.setting);
    // What a variable or the application's own mail settings supply is not known here.
    const mayBeSupplied =
      setting?.lookups.some(({ found }) => !found) ??
      (refusal.setting === 'smtpHost' && scope.host.runtime === 'netfx');
    yield {
      code: 'fails-to-write',
      severity: mayBeSupplied ? 'hint' : 'warning',
      message: `${appender.name} sends no mail, since ${refusal.reason}. Correct ${refusal.setting}.`,
      range: settingRangeOf(appender, refusal.setting),
      fixes: [
        setting?.text?.includes(';') === true &&
          scope.repairs.value('Separate them with commas', setting, setting.text.replaceAll(';', ',')),
      ],
    };
  }
}

/** Whether an appender would load and take an event without an error, if something referred to it. */
export function worksAlone({ configuration, host }: Scope, appender: AppenderConfig): boolean {
  if (configuration.notices.some((notice) => notice.appender === appender.name && notice.severity === 'error'))
    return false;
  const steps = [{ log: { logger: '', level: 'FATAL' } }];
  return (
    simulate(isolated(configuration, appender), { version: 1, steps }, host, { traces: false }).result().errors
      .length === 0
  );
}

/** A path that is odd only because a variable is unset here says nothing about the real machine. */
function hasUnknownPath(appender: AppenderConfig): boolean {
  const file = settingOf(appender, 'file');
  return file !== undefined && unsetIn(file).length > 0 && /[^\\/\s]\s*$/.test(file.resolved ?? '');
}

/** What the engine reports in a trial run, for appenders whose trouble no other error names. */
export function* trialErrors(scope: Scope, explained: ReadonlySet<string>): Iterable<Finding> {
  const { configuration, host } = scope;
  const errorsOf = (steps: Step[]): Notice[] =>
    simulate(configuration, { version: 1, steps }, host, { traces: false }).notices.filter(
      ({ severity, code }) => severity === 'error' && (code === 'fails-to-write' || code === 'shared-file'),
    );
  const errors = errorsOf(defaultSteps(configuration));
  const atStart = new Set(errors.length > 0 ? errorsOf([]).map(({ appender }) => appender) : []);
  const seen = new Set(explained);
  for (const { appender: name = '', message } of errors) {
    const appender = configuration.appenders.find((one) => one.name === name);
    if (!appender || seen.has(name) || (shortNameOf(appender) === 'SmtpAppender' && mailRefusal(appender, host)))
      continue;
    if (hasUnknownPath(appender)) continue;
    seen.add(name);
    if (atStart.has(name)) {
      const file = settingOf(appender, 'file');
      const { advice = file ? `Give ${name} another file.` : '', lookup } = unsetAdvice(file) ?? {};
      const range = settingRangeOf(appender, 'file', 'appSettingsKey');
      yield { code: 'fails-to-load', message: `${message} ${advice}`.trim(), range, lookup };
    } else yield { code: 'fails-to-write', message, range: nameRangeOf(appender) };
  }
}
