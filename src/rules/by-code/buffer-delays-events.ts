import { flagOf, numberOf, settingsNamed } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { bufferConfig, ERROR_EVALUATOR_XML } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { ERROR_EVALUATOR } from '../shared/error-evaluator';

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  for (const appender of context.builtInAppenders('buffers')) {
    const size = numberOf(appender, 'bufferSize', host);
    if (size <= 1 || flagOf(appender, 'lossy', host) || settingsNamed(appender, 'evaluator').length > 0) continue;
    yield {
      message: `${appender.name} sends nothing until ${size + 1} events have piled up or the application stops, and a crash loses them. Add an evaluator, or set bufferSize to 1.`,
      range: settingRangeOf(appender, 'bufferSize'),
      fixes: [
        repairs.add('Send on each error', [appender], ERROR_EVALUATOR),
        repairs.set('Send each event at once', appender, { bufferSize: '1' }),
      ],
    };
  }
}

export const bufferDelaysEvents = defineRule({
  code: 'buffer-delays-events',
  topic: 'buffers',
  severity: 'hint',
  summary: 'Nothing is sent until the buffer overflows, and a crash loses what it holds.',
  explanation:
    'Database, mail and buffering appenders collect events and send them in batches, of 512 by default. In a ' +
    'quiet application it can take days before anything arrives, and a crash loses the events that would explain ' +
    'it. An evaluator sends the buffer as soon as an important event comes.',
  examples: {
    faulty: bufferConfig('<bufferSize value="100" />'),
    sound: bufferConfig('<bufferSize value="100" />', ERROR_EVALUATOR_XML),
  },
  check,
});
