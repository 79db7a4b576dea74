import { appenderConfig } from '../framework/example-configs';
import { defineRule } from '../framework/rule';
import { adviseOnUnavailable } from '../shared/unavailable';

export const removedInVersion = defineRule({
  code: 'removed-in-version',
  topic: 'host',
  severity: 'error',
  summary: 'The chosen version of log4net lacks the type or setting.',
  explanation:
    'Some appenders and settings exist in only one major version of log4net. For example, log4net 3 has no ' +
    '`NetSendAppender` and no `RemotingAppender`. After an upgrade the application still builds, and log4net ' +
    'skips the part that it does not know. Replace that part, or choose the version that the application really ' +
    'uses.',
  examples: {
    faulty: appenderConfig('NetSendAppender', '<recipient value="ops" />'),
    sound: appenderConfig('ConsoleAppender'),
    host: { log4net: '3' },
  },
  advise: adviseOnUnavailable,
});
