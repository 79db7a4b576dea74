import { rangeOf, settingOf, settingsNamed } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { CONNECTION_XML, databaseConfig, databasesIn, isUnknown, MESSAGE_PARAMETER_XML } from '../shared/databases';
import { unlessCodeMends } from '../shared/readings';

/** The settings that lead to a connection string. Only MicroKnights' appender has the last. */
const SOURCES = ['connectionString', 'connectionStringName', 'appSettingsKey', 'connectionStringEnvironmentName'];

function* check(context: RuleContext): Iterable<Finding> {
  for (const { appender } of databasesIn(context)) {
    if (SOURCES.some((name) => isUnknown(appender, name) || settingOf(appender, name)?.resolved)) continue;
    // Somebody who writes the setting and leaves it empty most likely fills it in from code.
    const [empty] = SOURCES.flatMap((name) => settingsNamed(appender, name));
    yield unlessCodeMends(context, {
      severity: empty ? 'hint' : 'warning',
      message: `Nothing tells ${appender.name} where to connect, so it writes no rows unless your code sets its ConnectionString. Set connectionString, connectionStringName or appSettingsKey.`,
      range: empty ? rangeOf(empty) : nameRangeOf(appender),
    });
  }
}

export const noDatabaseConnection = defineRule({
  code: 'no-database-connection',
  topic: 'settings',
  severity: 'warning',
  summary: 'A database appender has no connection string. One that is left empty is a hint.',
  explanation:
    '`AdoNetAppender` takes its connection string from `connectionString`, `connectionStringName` or ' +
    '`appSettingsKey`. With none of them it cannot connect, says so only in its internal log, and drops every ' +
    'event. If your code sets `ConnectionString`, it must then call `ActivateOptions()`, unless ' +
    '`reconnectOnError` is on. This was run on PostgreSQL, and not on SQL Server.',
  examples: {
    faulty: databaseConfig('@message', MESSAGE_PARAMETER_XML),
    sound: databaseConfig('@message', CONNECTION_XML, MESSAGE_PARAMETER_XML),
  },
  check,
});
