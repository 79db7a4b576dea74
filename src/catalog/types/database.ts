import type { Starter, TypeInfo } from '../schema';
import {
  BOOLEAN,
  choice,
  COMMON,
  integer,
  internal,
  object,
  patternLayout,
  setting,
  text,
  TEXT,
  values,
} from './builders';
import { APPENDER_SETTINGS, BUFFER_SETTINGS, SECURITY_CONTEXT } from './shared-settings';

const PARAMETER = 'log4net.Appender.AdoNetAppenderParameter';

const DB_TYPES =
  'AnsiString Binary Byte Boolean Currency Date DateTime Decimal Double Guid Int16 Int32 Int64 Object SByte Single ' +
  'String Time UInt16 UInt32 UInt64 VarNumeric AnsiStringFixedLength StringFixedLength';
const DB_TYPE = choice({
  ...Object.fromEntries(DB_TYPES.split(' ').map((name, index) => [name, index])),
  Xml: 25,
  DateTime2: 26,
  DateTimeOffset: 27,
});

function textParameter(parameterName: string, size: string, pattern: string): Starter[] {
  return [...values({ parameterName, dbType: 'String', size }), patternLayout(pattern)];
}

export const DATABASE_TYPES = [
  {
    name: 'log4net.Appender.AdoNetAppender',
    label: 'Database',
    help: 'Runs an SQL command for each event, in batches, through any ADO.NET provider.',
    role: 'appender',
    traits: ['buffers'],
    requires: 'hasFrameworkAppenders',
    settings: [
      setting('connectionType', 'Connection type', TEXT, "The provider's connection class, with its assembly.", {
        ...COMMON,
        default:
          'System.Data.OleDb.OleDbConnection, System.Data, Version=1.0.3300.0, Culture=neutral, PublicKeyToken=b77a5c561934e089',
      }),
      setting(
        'connectionString',
        'Connection string',
        text('secret'),
        'Wins over the two settings that name one.',
        COMMON,
      ),
      setting(
        'commandText',
        'Command',
        text('multiline'),
        "SQL with parameters. Unset, the layout's text is run as SQL.",
        COMMON,
      ),
      setting('parameter', 'Parameters', object('entry', PARAMETER), 'Each fills one parameter of the command.', {
        ...COMMON,
        repeats: true,
      }),
      setting(
        'connectionStringName',
        'Connection string name',
        TEXT,
        "An entry of the application's connectionStrings.",
        { requires: 'hasNamedConnections' },
      ),
      setting('appSettingsKey', 'appSettings key', TEXT, 'An entry of appSettings that holds the connection string.', {
        requires: 'hasNamedConnections',
      }),
      setting(
        'commandType',
        'Command type',
        choice({ Text: 1, StoredProcedure: 4, TableDirect: 512 }),
        'Whether the command is SQL or a name.',
        {
          default: 'Text',
        },
      ),
      setting('useTransactions', 'Transactions', BOOLEAN, 'Writes each batch in one transaction.', { default: 'true' }),
      setting('reconnectOnError', 'Reconnect', BOOLEAN, 'Off, logging ends for good once the connection breaks.', {
        default: 'false',
      }),
      SECURITY_CONTEXT,
      internal('connection'),
      ...BUFFER_SETTINGS,
      ...APPENDER_SETTINGS.map((info): typeof info =>
        info.name === 'layout' ? { ...info, rank: undefined, help: 'Makes the SQL when there is no command.' } : info,
      ),
    ],
    starters: [
      ...values({
        bufferSize: '1',
        connectionType: 'Microsoft.Data.SqlClient.SqlConnection, Microsoft.Data.SqlClient',
        connectionString: 'Server=localhost;Database=Logs;Integrated Security=true',
        commandText: 'INSERT INTO Log (At, Level, Message) VALUES (@at, @level, @message)',
      }),
      {
        name: 'parameter',
        children: [
          ...values({ parameterName: '@at', dbType: 'DateTime' }),
          { name: 'layout', type: 'log4net.Layout.RawTimeStampLayout' },
        ],
      },
      { name: 'parameter', children: textParameter('@level', '20', '%level') },
      { name: 'parameter', children: textParameter('@message', '4000', '%message') },
    ],
  },
  {
    name: PARAMETER,
    label: 'Parameter',
    help: 'One parameter of the command, and where its value comes from.',
    role: 'entry',
    requires: 'hasFrameworkAppenders',
    settings: [
      setting('parameterName', 'Name', TEXT, 'As the command spells it.', COMMON),
      setting('dbType', 'Type', DB_TYPE, 'Unset, the provider infers it from the value.', COMMON),
      setting('size', 'Size', integer(), 'The longest text; 0 sets no limit.', { ...COMMON, default: '0' }),
      setting('precision', 'Precision', integer({ width: 'byte' }), 'The digits of a decimal number.', {
        default: '0',
      }),
      setting('scale', 'Scale', integer({ width: 'byte' }), 'The digits after the point.', { default: '0' }),
      setting('layout', 'Value', object('rawLayout'), 'A raw layout, or any layout for text.', COMMON),
    ],
    starters: textParameter('@logger', '255', '%logger'),
  },
] satisfies TypeInfo[];
