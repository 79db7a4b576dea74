import { findAppender } from '../config/lookup';
import { mailRefusal } from '../config/mail-settings';
import type { AppenderConfig, Notice, NoticeCode } from '../config/model';
import { settingOf, shortNameOf } from '../config/values';
import { defaultSteps } from '../engine/default-scenario';
import type { Step } from '../engine/scenario';
import { simulate } from '../engine/simulate';
import type { RuleContext } from './framework/context';
import type { TrialFailure } from './framework/rule';
import { unsetLookupsIn } from './shared/unset-values';

/** A path that is odd only because a variable is unset here says nothing about the real machine. */
function hasUnknownPath(appender: AppenderConfig): boolean {
  const file = settingOf(appender, 'file');
  const endsWithFileName = /[^\\/\s]\s*$/.test(file?.resolved ?? '');
  return endsWithFileName && unsetLookupsIn(file).length > 0;
}

/** The notices with which the engine reports that a running appender has failed. */
const APPENDER_FAILURES: readonly NoticeCode[] = ['fails-to-write', 'shared-file'];

function errorsWhilePlaying({ configuration, host }: RuleContext, steps: Step[]): Notice[] {
  const { notices } = simulate(configuration, { version: 1, steps }, host, { traces: false });
  return notices.filter(({ severity, code }) => severity === 'error' && APPENDER_FAILURES.includes(code));
}

/** Plays the default scenario, and gives the first failure of each appender that `explained` does not name. */
export function trialFailures(context: RuleContext, explained: ReadonlySet<string>): TrialFailure[] {
  const { configuration, host } = context;
  const errors = errorsWhilePlaying(context, defaultSteps(configuration));
  if (errors.length === 0) return [];
  const failingAtStart = new Set(errorsWhilePlaying(context, []).map(({ appender }) => appender));
  const failures = new Map<string, TrialFailure>();
  for (const { appender: name = '', message } of errors) {
    const appender = findAppender(configuration, { appender: name });
    if (!appender || explained.has(name) || failures.has(name) || hasUnknownPath(appender)) continue;
    // A mail that .NET refuses is reported from its settings, with a better message.
    if (shortNameOf(appender) === 'SmtpAppender' && mailRefusal(appender, host)) continue;
    failures.set(name, { appender, message, atStart: failingAtStart.has(name) });
  }
  return [...failures.values()];
}
