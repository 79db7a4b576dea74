// The further forms of each database mistake, and the sound configs that look like them.
import { describe, expect, test } from 'vitest';
import type { HostSettings } from '../engine/scenario';
import { checkText } from './check';
import type { Code } from './codes';
import { SECTION_DECLARATION_XML } from './framework/example-configs';
import { appender, complaints, config, expectFixesToWork, fixed, layout, set } from './testing/checking';

type Values = Parameters<typeof set>[0];

const parameter = (name: string, values: Values = { dbType: 'String', size: 50 }, pattern = '%message') =>
  `<parameter>${set({ parameterName: name, ...values })}${layout(pattern)}</parameter>`;

function database(values: Values, parameters = parameter('@note'), provider = 'Sql') {
  const usual = { connectionType: `Data.${provider}Connection, Data`, commandText: 'INSERT INTO t VALUES (@note)' };
  return config(appender('A', 'AdoNet', set({ ...usual, ...values }) + parameters));
}

const found = (text: string, code: Code, host?: HostSettings, fileName?: string) =>
  checkText(text, host, fileName).filter((one) => one.code === code);
const severities = (...given: Parameters<typeof found>) => found(...given).map(({ severity }) => severity);

describe('undefined-sql-parameter', () => {
  function marked(provider: string, commandText: string) {
    const text = database({ commandText }, parameter('@note'), provider);
    return found(text, 'undefined-sql-parameter').map(({ range }) => text.slice(range.start, range.end));
  }

  test.each([
    ['Sql', "VALUES (@NOTE, 'it''s @a', [@b], @@SERVERNAME) /* @c /* @d */ @e */ -- @f"],
    ['Sql', 'DECLARE @a int = 1, @b AS nvarchar(9); INSERT t VALUES (@a, @b, @note)'],
    ['Sql', 'EXEC AddNote @text = @note'],
    ['Sql', 'INSERT $(Table) VALUES (@other)'],
    ['Npgsql', 'VALUES (:note::text, $t$ @a $t$, a ? b, c &lt;@d, e[1:f])'],
    ['Npgsql', 'VALUES ($1, $1)'],
    ['MySql', String.raw`SET @a = 1; INSERT t VALUES (?note, @a, 'it\'s @b') # @c`],
    ['Oracle', "BEGIN x := 1; INSERT INTO t@link VALUES (:other, TO_DATE('1', 'HH24:MI')); END;"],
    ['Odbc', "VALUES (?, '?')"],
    ['OleDb', 'VALUES (@other)'],
  ])('%s takes %s', (provider, sql) => expect(marked(provider, sql)).toEqual([]));

  test.each([
    ['Sql', "VALUES ('&lt;', @note, @a)", '@a'],
    ['Sql', 'EXEC AddNote @text = @a', '@a'],
    ['Sql', 'DECLARE @b int; INSERT t VALUES (@b, @a )', '@a'],
    ['SQLite', 'VALUES ($a)', '$a'],
    ['MySql', 'VALUES (?a)', '?a'],
    ['Npgsql', 'VALUES ($1, $2)', 'VALUES ($1, $2)'],
    ['Odbc', 'VALUES (?, ?)', 'VALUES (?, ?)'],
    ['Oracle', 'VALUES (:a, :b)', 'VALUES (:a, :b)'],
  ])('%s refuses %s', (provider, sql, place) => expect(marked(provider, sql)).toEqual([place]));

  test('the name of a stored procedure is no SQL', () => {
    const text = database({ commandType: 'StoredProcedure', commandText: '@odd' });
    expect(found(text, 'undefined-sql-parameter')).toEqual([]);
  });
});

test.each<[Values, string[]]>([
  [{}, ['warning']],
  [{ connectionString: '' }, ['hint']],
  [{ connectionString: '${DATABASE}' }, []],
  [{ connectionStringName: 'Shop' }, []],
  [{ appSettingsKey: 'Shop' }, []],
])('no-database-connection with %j', (values, expected) => {
  expect(severities(database(values), 'no-database-connection')).toEqual(expected);
});

test.each([
  ['<connectionStrings><add name="Other" /></connectionStrings>', 'Web.config', ['warning']],
  ['<connectionStrings><add name="Other" /></connectionStrings>', 'log4net.config', []],
  ['<connectionStrings><add name="SHOP" /></connectionStrings>', 'App.config', []],
  ['<connectionStrings><add name="#{Name}" /></connectionStrings>', 'App.config', []],
  ['<connectionStrings configSource="db.config" />', 'App.config', []],
  ['<connectionStrings configProtectionProvider="Rsa" />', 'Web.config', []],
  ['', 'Shop.exe.config', ['hint']],
])('unknown-connection-name with %s in %s', (list, fileName, expected) => {
  const text = `<configuration>${SECTION_DECLARATION_XML}${list}${database({ connectionStringName: 'Shop' })}</configuration>`;
  expect(severities(text, 'unknown-connection-name', {}, fileName)).toEqual(expected);
});

describe('text-for-typed-parameter', () => {
  test.each([
    ['Sql', 'Guid', '%X{id}', 1],
    ['Sql', 'Int32', '%p', 1],
    ['Sql', 'Int32', '%line', 0],
    ['Sql', 'Int32', '%message', 0],
    ['Sql', 'AnsiString', '%property{id}', 0],
    ['Sql', 'DateTime', '%date{s}', 0],
    ['Npgsql', 'DateTime', '%date{s}', 1],
    ['Npgsql', 'Int32', '#{Tenant}', 0],
  ])('%s, %s, %s', (provider, dbType, pattern, count) => {
    const text = database({}, parameter('@note', { dbType }, pattern), provider);
    expect(found(text, 'text-for-typed-parameter')).toHaveLength(count);
    expectFixesToWork(text, 'text-for-typed-parameter');
  });

  test('the fix changes only the parameter at fault', () => {
    const text = database({}, parameter('@note') + parameter('@id', { dbType: 'Int32' }, '%property{id}'));
    const after = fixed(text, 'text-for-typed-parameter');
    expect(after).toContain(parameter('@note'));
    expect(after).toMatch(/RawPropertyLayout">\s*<key value="id"/);
  });
});

test.each<[Values, Values, HostSettings, number]>([
  [{}, {}, {}, 1],
  [{ dbType: 'Decimal' }, {}, {}, 1],
  [{ dbType: 'Decimal', precision: 9 }, {}, {}, 0],
  [{ dbType: 'String', size: -1 }, {}, {}, 0],
  [{ dbType: 'String', size: '$(Size)' }, {}, {}, 0],
  [{ dbType: 'String' }, { useTransactions: false }, {}, 0],
  [{ dbType: 'String' }, { commandType: 'StoredProcedure' }, {}, 0],
  [{ dbType: 'String' }, {}, { log4net: '2' }, 0],
])('parameter-needs-size with %j, %j and %j', (own, values, host, count) => {
  expect(found(database(values, parameter('@note', own)), 'parameter-needs-size', host)).toHaveLength(count);
});

test('no-reconnect leaves SQLite and an unknown value alone', () => {
  expect(found(database({}, '', 'SQLite'), 'no-reconnect')).toEqual([]);
  expect(found(database({ reconnectOnError: '$(Reconnect)' }), 'no-reconnect')).toEqual([]);
});

test("the rules cover MicroKnights' appender where it does as log4net's does", () => {
  const codes = (values: Values, parameters?: string) => {
    const type = 'MicroKnights.Logging.AdoNetAppender, MicroKnights.Log4NetAdoNetAppender';
    const text = database({ reconnectOnError: true, ...values }, parameters);
    return complaints(text.replace('log4net.Appender.AdoNetAppender', type), { log4net: '2' });
  };
  const connected = { connectionStringEnvironmentName: 'LOGS' };
  expect(codes({})).toEqual(['no-database-connection']);
  expect(codes(connected, parameter('@other'))).toEqual(['undefined-sql-parameter']);
  expect(codes(connected, parameter('@note', { dbType: 'String' }))).toEqual(['parameter-needs-size']);
  expect(codes(connected, parameter('@note', { dbType: 'Int32' }, '%X{id}'))).toEqual(['text-for-typed-parameter']);
  expect(codes(connected, parameter('@note', { dbType: 'Int32', default: 'null' }, '%X{id}'))).toEqual([]);
});
