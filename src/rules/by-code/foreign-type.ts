import { appenderConfig, log4netXml, rootXml } from '../framework/example-configs';
import { defineRule } from '../framework/rule';

// The config's reader raises this notice, and there is no advice to add to it.
export const foreignType = defineRule({
  code: 'foreign-type',
  topic: 'settings',
  severity: 'hint',
  summary: 'A type comes from another library. It is kept, but neither checked nor simulated.',
  explanation:
    'The studio knows the types that ship with log4net. It does not load your assemblies, so it cannot tell which ' +
    'settings another type has, or what that type writes. This is no fault in the config. Make sure that the ' +
    'assembly is deployed with the application, and test that part there.',
  examples: {
    faulty: log4netXml('<appender name="Main" type="Shop.Logging.QueueAppender, Shop" />', rootXml('Main')),
    sound: appenderConfig('ConsoleAppender'),
  },
  inTransform: 'values',
});
