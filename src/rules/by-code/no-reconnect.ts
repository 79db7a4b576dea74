import { flagOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { CONNECTION_XML, databaseConfig, databasesIn, isUnknown, MESSAGE_PARAMETER_XML } from '../shared/databases';

function* check(context: RuleContext): Iterable<Finding> {
  for (const { appender, provider } of databasesIn(context)) {
    // SQLite opens a file, so it has no connection to lose.
    if (provider === 'SQLite' || isUnknown(appender, 'reconnectOnError')) continue;
    if (flagOf(appender, 'reconnectOnError', context.host)) continue;
    yield {
      message: `If its connection breaks once, ${appender.name} writes nothing more until the application restarts. Set reconnectOnError to true.`,
      range: settingRangeOf(appender, 'reconnectOnError'),
      fixes: [context.repairs.set('Reconnect after an error', appender, { reconnectOnError: 'true' })],
    };
  }
}

export const noReconnect = defineRule({
  code: 'no-reconnect',
  topic: 'settings',
  severity: 'hint',
  summary: 'A database appender stays silent for good once its connection breaks.',
  explanation:
    '`AdoNetAppender` opens one connection as it starts, and keeps it. If the database is away then, or restarts ' +
    'later, every further event is dropped. With `reconnectOnError` it connects again before the next batch. The ' +
    'thread that logs waits for that, so keep the timeout in the connection string short. This was run on ' +
    'PostgreSQL. SQL Server, whose provider can restore an idle connection by itself, was not run.',
  examples: {
    faulty: databaseConfig('@message', CONNECTION_XML, MESSAGE_PARAMETER_XML),
    sound: databaseConfig('@message', CONNECTION_XML, '<reconnectOnError value="true" />', MESSAGE_PARAMETER_XML),
  },
  check,
});
