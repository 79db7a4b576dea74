import type { Range } from '../../xml/range';
import type { RuleContext } from '../framework/context';
import { appenderXml, CONSOLE_XML, log4netXml, rootXml } from '../framework/example-configs';
import { referenceAt } from '../framework/places';
import { defineRule, type Advice } from '../framework/rule';

function advise(context: RuleContext, range: Range): Advice {
  const reference = referenceAt(context, range);
  return {
    advice: 'Remove one of these references.',
    fixes: [reference && context.repairs.remove('Remove this reference', reference)],
  };
}

function forwardingTo(target: string): string {
  const forwarder = appenderXml('Forward', 'ForwardingAppender', `<appender-ref ref="${target}" />`);
  return log4netXml(forwarder, CONSOLE_XML, rootXml('Forward'));
}

export const forwardingCycle = defineRule({
  code: 'forwarding-cycle',
  topic: 'routing',
  severity: 'error',
  summary: 'Appenders forward in a circle, and the process dies while it reads the config.',
  explanation:
    'To build a forwarding appender, log4net first builds the appenders that it refers to. When the references ' +
    'lead back to where they began, this never ends. The result is a `StackOverflowException`, which .NET does ' +
    'not let the application catch.',
  examples: { faulty: forwardingTo('Forward'), sound: forwardingTo('Console') },
  advise,
});
