import { appenderConfig } from '../framework/example-configs';
import { defineRule } from '../framework/rule';
import { adviseOnUnavailable } from '../shared/unavailable';

export const removedInVersion = defineRule({
  code: 'removed-in-version',
  topic: 'host',
  severity: 'error',
  summary: 'The chosen release of log4net lacks the type or setting.',
  explanation:
    'Some types and settings exist in only some releases of log4net. For example, 3.0.0 removed ' +
    '`NetSendAppender` and `RemotingAppender`, and `NoLock` came with 2.0.16. The application builds with any ' +
    'release, and log4net skips the part that it does not know. Replace that part, or choose the release that the ' +
    'application really uses.',
  examples: {
    faulty: appenderConfig('NetSendAppender', '<recipient value="ops" />'),
    sound: appenderConfig('ConsoleAppender'),
    host: { log4net: '3' },
  },
  advise: adviseOnUnavailable,
});
