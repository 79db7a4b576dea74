import type { Runtime } from '../../catalog/releases';
import type { Starter } from '../../catalog/schema';
import { patternLayout, values } from '../../catalog/types/builders';
import { ROLLING_APPENDER } from '../../catalog/types/files';
import type { NewAppender } from './purpose';

const DATED = patternLayout('%date %-5level %logger - %message%newline');
const IN_UTC = patternLayout('%utcdate %-5level %logger - %message%newline');

function rollingFile(name: string, file: string, rolling: Record<string, string>, more: Starter[] = []): NewAppender {
  const settings = [...values({ file, ...rolling, preserveLogFileNameExtension: 'true' }), ...more, DATED];
  return { name, type: ROLLING_APPENDER, settings };
}

/** With a size, a day's file is split whenever it reaches that size. No file is ever deleted. */
export function dailyFile(name: string, file: string, maximumFileSize?: string): NewAppender {
  const datePattern = '.yyyy-MM-dd';
  if (!maximumFileSize) return rollingFile(name, file, { rollingStyle: 'Date', datePattern });
  return rollingFile(name, file, { rollingStyle: 'Composite', datePattern, maximumFileSize, maxSizeRollBackups: '-1' });
}

export function boundedFile(name: string, file: string, maximumFileSize: string, ...more: Starter[]): NewAppender {
  return rollingFile(name, file, { rollingStyle: 'Size', maximumFileSize, maxSizeRollBackups: '5' }, more);
}

export function consoleAppender(name: string, ...settings: Starter[]): NewAppender {
  return { name, type: 'log4net.Appender.ConsoleAppender', settings: [...settings, IN_UTC] };
}

/** `when` holds the settings that decide which events are sent. The sender is in the first recipient's domain. */
export function mail(to: string, subject: string, when: Starter[]): NewAppender {
  const from = `log4net@${/@([^\s,;>]+)/.exec(to)?.[1] ?? 'localhost'}`;
  const settings = [...values({ to, from, subject, smtpHost: 'localhost' }), ...when, DATED];
  return { name: 'Mail', type: 'log4net.Appender.SmtpAppender', settings };
}

interface Provider {
  connectionType: string;
  /** The provider that .NET Framework has built in, which needs no package. */
  onFramework?: string;
  localConnection: string;
}

export const PROVIDERS = {
  'SQL Server': {
    connectionType: 'Microsoft.Data.SqlClient.SqlConnection, Microsoft.Data.SqlClient',
    onFramework:
      'System.Data.SqlClient.SqlConnection, System.Data, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089',
    localConnection: 'Server=localhost;Database=Logs;Integrated Security=true',
  },
  PostgreSQL: { connectionType: 'Npgsql.NpgsqlConnection, Npgsql', localConnection: 'Host=localhost;Database=logs' },
  MySQL: {
    connectionType: 'MySqlConnector.MySqlConnection, MySqlConnector',
    localConnection: 'Server=localhost;Database=logs',
  },
  SQLite: {
    connectionType: 'Microsoft.Data.Sqlite.SqliteConnection, Microsoft.Data.Sqlite',
    localConnection: 'Data Source=logs.db',
  },
} satisfies Record<string, Provider>;

function parameter(settings: Record<string, string>, layout: Starter): Starter {
  return { name: 'parameter', children: [...values(settings), layout] };
}

const textParameter = (parameterName: string, size: string, layout: Starter): Starter =>
  parameter({ parameterName, dbType: 'String', size }, layout);

/** With an empty connection string, it connects to a database on the same machine. */
export function databaseTable(provider: Provider, connectionString: string, runtime: Runtime): NewAppender {
  const settings = [
    ...values({
      bufferSize: '1',
      reconnectOnError: 'true',
      connectionType: (runtime === 'netfx' && provider.onFramework) || provider.connectionType,
      connectionString: connectionString || provider.localConnection,
      commandText:
        'INSERT INTO Log (LoggedAt, Level, Logger, Message, Exception) VALUES (@at, @level, @logger, @message, @exception)',
    }),
    parameter(
      { parameterName: '@at', dbType: 'DateTime' },
      { name: 'layout', type: 'log4net.Layout.RawUtcTimeStampLayout' },
    ),
    textParameter('@level', '20', patternLayout('%level')),
    textParameter('@logger', '255', patternLayout('%logger')),
    textParameter('@message', '4000', patternLayout('%message')),
    textParameter('@exception', '4000', { name: 'layout', type: 'log4net.Layout.ExceptionLayout' }),
  ];
  return { name: 'Database', type: 'log4net.Appender.AdoNetAppender', settings };
}
