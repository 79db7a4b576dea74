import { isOlder, RECORDED_VERSIONS } from '../../src/catalog/releases';
import type { Code } from '../../src/rules/codes';

export interface DatabaseCase {
  /** Probe.cs ends the server's sessions after the first event if the name starts with `dropped-`. */
  name: string;
  text: string;
  /** The rule that must name the fault. Without one, only a release's own fault may lose rows. */
  code?: Code;
}

/** The probe runs on .NET, where no earlier release has AdoNetAppender. */
export const RELEASES = RECORDED_VERSIONS.filter((version) => !isOlder(version, '2.0.10'));

/** Probe.cs logs this many events. The second lacks the property `basket`. */
export const EVENTS = 3;

const set = (name: string, value: string): string => `<${name} value="${value}" />`;

const pattern = (text: string): string =>
  `<layout type="log4net.Layout.PatternLayout">${set('conversionPattern', text)}</layout>`;

const parameter = (name: string, dbType: string, layout: string): string =>
  `<parameter>${set('parameterName', name)}${set('dbType', dbType)}${layout}</parameter>`;

const NOTE = parameter('@note', 'String', pattern('%message'));
const RAW_BASKET = `<layout type="log4net.Layout.RawPropertyLayout">${set('key', 'basket')}</layout>`;
const RECONNECT = set('reconnectOnError', 'true');

const insert = (values: string): string => set('commandText', `INSERT INTO journal (note, basket) VALUES (${values})`);

/** The configs, each of which connects with `connectionString` unless that is its fault. */
export function databaseCases(connectionString: string): DatabaseCase[] {
  const connection = set('connectionString', connectionString);
  const usual = connection + RECONNECT;
  const noteOnly = insert('@note, 1') + NOTE;
  // This command has no parameters, so that every release can send it.
  const constant = insert("'note', 1");
  const withBasket = (layout: string): string =>
    usual + insert('@note, @basket') + NOTE + parameter('@basket', 'Int32', layout);
  const cases: [name: string, settings: string, code?: Code][] = [
    ['no-parameters', usual + constant],
    ['text-without-size', usual + noteOnly],
    ['without-transaction', usual + set('useTransactions', 'false') + noteOnly],
    ['no-connection', RECONNECT + constant, 'no-database-connection'],
    ['unknown-name', set('connectionStringName', 'Journal') + RECONNECT + constant, 'unknown-connection-name'],
    ['undefined-at', usual + insert('@note, @amount') + NOTE, 'undefined-sql-parameter'],
    ['undefined-colon', usual + insert(':note, :amount') + NOTE, 'undefined-sql-parameter'],
    ['other-prefix-and-case', usual + insert(':NOTE, 1') + NOTE],
    ['quotes-comments-casts', usual + insert("@note || 'a@b :c' || $$ @d $$ /* @e */, '1'::integer") + NOTE],
    ['unused-parameter', usual + noteOnly + parameter('@spare', 'String', pattern('%level'))],
    ['property-as-text', withBasket(pattern('%property{basket}')), 'text-for-typed-parameter'],
    ['level-as-number', withBasket(pattern('%level')), 'text-for-typed-parameter'],
    ['digits-as-number', withBasket(pattern('7')), 'text-for-typed-parameter'],
    ['raw-property', withBasket(RAW_BASKET)],
    [
      'text-cast-in-sql',
      usual +
        insert("@note, NULLIF(@basket, '(null)')::integer") +
        NOTE +
        parameter('@basket', 'String', pattern('%property{basket}')),
    ],
    ['dropped-without-reconnect', connection + constant, 'no-reconnect'],
    ['dropped-with-reconnect', usual + constant],
  ];
  return cases.map(([name, settings, code]) => ({
    name,
    code,
    text: `<configuration>
  <configSections><section name="log4net" type="log4net.Config.Log4NetConfigurationSectionHandler, log4net" /></configSections>
  <connectionStrings />
  <log4net>
    <appender name="Journal" type="log4net.Appender.AdoNetAppender">
      ${set('bufferSize', '1')}${set('connectionType', 'Npgsql.NpgsqlConnection, Npgsql')}${settings}
    </appender>
    <root><appender-ref ref="Journal" /></root>
  </log4net>
</configuration>`,
  }));
}
