import { shortName } from '../../catalog/catalog';
import type { AppenderConfig, Component, Setting } from '../../config/model';
import { unknownsOf } from '../../config/unknowns';
import { settingOf, settingsNamed, textOf } from '../../config/values';
import { oncePerCheck } from '../framework/context';
import { appenderXml, layoutXml, log4netXml, rootXml, xmlElement } from '../framework/example-configs';

/** The providers whose ways the rules know, by the name of their connection class in lower case. */
const PROVIDERS = {
  sqlconnection: 'SqlClient',
  oledbconnection: 'OleDb',
  odbcconnection: 'Odbc',
  npgsqlconnection: 'Npgsql',
  mysqlconnection: 'MySql',
  oracleconnection: 'Oracle',
  sqliteconnection: 'SQLite',
} as const;

export type Provider = (typeof PROVIDERS)[keyof typeof PROVIDERS];

/** An AdoNetAppender: log4net's own, or MicroKnights' copy of it. */
export interface Database {
  appender: AppenderConfig;
  /** Undefined for any other provider, and when `connectionType` is not known. */
  provider: Provider | undefined;
  /** The `commandText`, if it is known and is SQL, and not the name of a procedure or a table. */
  sql: Setting | undefined;
  /** Empty without a `commandText`, since log4net then uses none of them. */
  parameters: Component[];
}

/** Whether the config gives a setting a value that the studio does not know. */
export function isUnknown(owner: Component, name: string): boolean {
  return settingsNamed(owner, name).some((setting) => unknownsOf(setting).length > 0);
}

export const databasesIn = oncePerCheck(({ configuration, host }): readonly Database[] =>
  configuration.appenders
    .filter(
      ({ origin, type, described }) => origin !== 'unknown' && (type ?? described)?.name.endsWith('.AdoNetAppender'),
    )
    .map((appender) => {
      const connectionClass = shortName(textOf(appender, 'connectionType', host) ?? '').toLowerCase();
      const provider = Object.entries(PROVIDERS).find(([name]) => name === connectionClass)?.[1];
      const command = settingOf(appender, 'commandText');
      const hasCommand = !!command?.resolved?.trim() || isUnknown(appender, 'commandText');
      const isText = /^\s*(text|1)\s*$/i.test(textOf(appender, 'commandType', host) ?? 'Text');
      const isKnown = !isUnknown(appender, 'commandText') && !isUnknown(appender, 'commandType');
      return {
        appender,
        provider: isUnknown(appender, 'connectionType') ? undefined : provider,
        sql: hasCommand && isText && isKnown ? command : undefined,
        parameters: hasCommand ? settingsNamed(appender, 'parameter').flatMap(({ component }) => component ?? []) : [],
      };
    }),
);

/** The name of a parameter's `DbType`, also where the config gives its number. Undefined when unset or unknown. */
export function dbTypeOf(parameter: Component): string | undefined {
  const { info, value } = settingOf(parameter, 'dbType') ?? {};
  if (info?.value.kind !== 'enum' || value?.kind !== 'number' || isUnknown(parameter, 'dbType')) return undefined;
  return Object.entries(info.value.members).find(([, number]) => number === value.number)?.[0];
}

export const parameterNameOf = (parameter: Component): string | undefined =>
  settingOf(parameter, 'parameterName')?.resolved;

// The rest builds the examples of the database rules.

export const CONNECTION_XML = '<connectionString value="Server=db.example.com;Integrated Security=true" />';

export function parameterXml(name: string, dbType: string, ...children: string[]): string {
  return xmlElement('parameter', `<parameterName value="${name}" />`, `<dbType value="${dbType}" />`, ...children);
}

export const MESSAGE_PARAMETER_XML = parameterXml('@message', 'String', '<size value="4000" />', layoutXml('%message'));

/** A config that inserts these values into a table on SQL Server, with these further settings. */
export function databaseConfig(values: string, ...settings: string[]): string {
  const usual = [
    '<bufferSize value="1" />',
    '<connectionType value="Microsoft.Data.SqlClient.SqlConnection, Microsoft.Data.SqlClient" />',
    `<commandText value="INSERT INTO Log VALUES (${values})" />`,
  ];
  return log4netXml(appenderXml('Database', 'AdoNetAppender', ...usual, ...settings), rootXml('Database'));
}
