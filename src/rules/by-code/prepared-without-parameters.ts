import { faultNote, releaseNameOf } from '../shared/releases';
import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { RuleContext } from '../framework/context';
import { appenderXml, log4netXml, rootXml } from '../framework/example-configs';
import { settingRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { databasesIn, MESSAGE_PARAMETER_XML } from '../shared/databases';
import { placeholdersIn } from '../shared/sql-placeholders';

function* check(context: RuleContext): Iterable<Finding> {
  const { host } = context;
  // A release that never adds the parameters fails with any database, which release-fault reports.
  if (hasBehaviour(host, 'preparesWithParameters') || hasBehaviour(host, 'neverAddsParameters')) return;
  for (const { appender, provider, sql, parameters } of databasesIn(context)) {
    if (provider !== 'Npgsql' || !appender.type?.name.startsWith('log4net.')) continue;
    if (parameters.length === 0 || placeholdersIn(sql?.resolved ?? '', provider).length === 0) continue;
    yield {
      message: `${releaseNameOf(host)} prepares the command before it adds the parameters, and with Npgsql 8 PostgreSQL refuses it, so ${appender.name} writes no rows. ${faultNote(host, 'preparesWithParameters')}`,
      range: settingRangeOf(appender, 'connectionType'),
    };
  }
}

const providerConfig = (connectionType: string): string =>
  log4netXml(
    appenderXml(
      'Database',
      'AdoNetAppender',
      `<connectionType value="${connectionType}" />`,
      '<connectionStringName value="Logs" />',
      '<commandText value="INSERT INTO Log VALUES (@message)" />',
      MESSAGE_PARAMETER_XML,
    ),
    rootXml('Database'),
  );

export const preparedWithoutParameters = defineRule({
  code: 'prepared-without-parameters',
  topic: 'host',
  severity: 'warning',
  summary: 'log4net 2.0.5 to 2.0.13 cannot send a command with parameters to PostgreSQL through Npgsql.',
  explanation:
    'These releases call `Prepare` on the command while it has no parameters yet. Npgsql then sends `@message` to ' +
    'the server as it is written, and PostgreSQL takes it for a column that does not exist. From 2.0.14 on, log4net adds the ' +
    'parameters first. This was run with Npgsql 8; its older versions, and releases before 2.0.10, were not run.',
  examples: {
    faulty: providerConfig('Npgsql.NpgsqlConnection, Npgsql'),
    sound: providerConfig('Microsoft.Data.SqlClient.SqlConnection, Microsoft.Data.SqlClient'),
    host: { log4net: '2' },
  },
  check,
});
