import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import { bufferConfig, ERROR_EVALUATOR_XML } from '../framework/example-configs';
import { appenderAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';
import { ERROR_EVALUATOR } from '../shared/error-evaluator';

function advise(context: RuleContext, range: Range): Advice {
  const { repairs } = context;
  const appender = appenderAt(context, range);
  const fixes = appender && [
    repairs.add('Send on each error', [appender], ERROR_EVALUATOR),
    repairs.set('Keep every event', appender, { lossy: 'false' }),
  ];
  return { advice: 'Add an evaluator, or turn lossy off.', fixes };
}

export const lossyWithoutEvaluator = defineRule({
  code: 'lossy-without-evaluator',
  topic: 'buffers',
  severity: 'error',
  summary: 'A lossy buffer with no evaluator never sends.',
  explanation:
    'A lossy buffer drops its oldest event when it is full, and sends what it holds only when its evaluator ' +
    'accepts an event. That is how you get the events that led up to an error. Without an evaluator that moment ' +
    'never comes. A `lossyEvaluator` is no substitute: it only rescues single events as they are dropped.',
  examples: {
    faulty: bufferConfig('<lossy value="true" />'),
    sound: bufferConfig('<lossy value="true" />', ERROR_EVALUATOR_XML),
  },
  advise,
});
