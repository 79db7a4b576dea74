import { SYSTEMS } from '../../catalog/target';
import { attributeRange } from '../../config/elements';
import { shortNameOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { adviseOnUnavailable, adviseOnUnavailableAppender } from '../shared/unavailable';

/** Finds the appenders that start on any system, and fail at each event on the wrong one. */
function* check(context: RuleContext): Iterable<Finding> {
  for (const appender of context.builtInAppenders()) {
    const needed = appender.type?.needsOs;
    if (!needed || needed === context.host.os || appender.state === 'failed') continue;
    const { advice = '', fixes } = adviseOnUnavailableAppender(context, appender);
    const message = `${shortNameOf(appender)} works only on ${SYSTEMS[needed]}, so ${appender.name} writes nothing here. ${advice}`;
    yield {
      message: message.trim(),
      range: attributeRange(appender.element, 'type'),
      fixes,
    };
  }
}

export const notOnThisPlatform = defineRule({
  code: 'not-on-this-platform',
  topic: 'host',
  severity: 'error',
  summary: 'The type or setting needs another system or runtime.',
  explanation:
    'Some parts of log4net call Windows or Linux directly, and some exist only in its build for .NET Framework. A ' +
    'config that worked for years can lose an appender when the application moves to .NET or into a container. ' +
    'Use a portable type, or choose the platform that the application really runs on.',
  examples: {
    faulty: appenderConfig('ColoredConsoleAppender'),
    sound: appenderConfig('ManagedColoredConsoleAppender'),
    host: { os: 'linux' },
  },
  onePerPlace: true,
  advise: adviseOnUnavailable,
  check,
});
