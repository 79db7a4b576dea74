import type { Setting } from '../../config/model';
import { rangeOf, settingsNamed } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { defineRule, type Finding } from '../framework/rule';
import {
  CONNECTION_XML,
  databaseConfig,
  databasesIn,
  isUnknown,
  MESSAGE_PARAMETER_XML,
  parameterNameOf,
  type Database,
} from '../shared/databases';
import { nearest } from '../shared/nearest';
import { replaceBetween } from '../shared/replace';
import { placeholdersIn, type Placeholder } from '../shared/sql-placeholders';

const withoutPrefix = (name: string): string => name.trim().replace(/^[@:?$]/, '');

/** Most providers match a name whatever its prefix and its letter case. */
const keyOf = (name: string): string => withoutPrefix(name).toLowerCase();

/** How many parameters the command needs, if its provider fills them by position. */
function positionsNeeded({ provider }: Database, placeholders: Placeholder[]): number | undefined {
  const texts = placeholders.map(({ text }) => text.toLowerCase());
  const marks = texts.filter((text) => text === '?').length;
  if (provider === 'OleDb' || provider === 'Odbc' || provider === 'Oracle') return marks || new Set(texts).size;
  const numbers = texts.filter((text) => /^\$\d/.test(text)).map((text) => Number(text.slice(1)));
  return numbers.length > 0 ? Math.max(...numbers) : undefined;
}

function* undefinedNames(
  context: RuleContext,
  { appender, parameters, provider }: Database,
  sql: Setting,
  placeholders: Placeholder[],
): Iterable<Finding> {
  if (parameters.some((one) => !parameterNameOf(one) || isUnknown(one, 'parameterName'))) return;
  const names = parameters.map((parameter) => withoutPrefix(parameterNameOf(parameter) ?? ''));
  const unused = names.filter((name) => !placeholders.some(({ text }) => keyOf(text) === keyOf(name)));
  // Offsets into the command fit the file only when nothing in it was replaced.
  const isAsWritten = sql.text === sql.resolved;
  for (const { text, start, end } of placeholders) {
    if (names.some((name) => keyOf(name) === keyOf(text))) continue;
    const guess = nearest(withoutPrefix(text), unused)?.name;
    const meant = guess && text.charAt(0) + guess;
    // MySQL can read the name as a variable of the session, and an unfamiliar provider may do anything.
    const isSure = provider !== undefined && !(provider === 'MySql' && allowsUserVariables(appender.settings));
    yield {
      severity: isSure ? 'warning' : 'hint',
      message: `The command uses ${text}, and ${appender.name} has no parameter of that name, so the database ${isSure ? 'refuses' : 'may refuse'} every row. ${meant ? `Write ${meant}, or add` : 'Add'} a <parameter> for it.`,
      range: isAsWritten ? context.rangeWithin(sql, start, end) : rangeOf(sql),
      fixes: [
        !!meant &&
          isAsWritten &&
          context.repairs.value(`Use ${meant}`, sql, replaceBetween(sql.text ?? '', start, end, meant)),
      ],
    };
  }
}

function allowsUserVariables(settings: Setting[]): boolean {
  return settingsNamed({ settings }, 'connectionString').some(({ resolved = '' }) =>
    /allow ?user ?variables\s*=\s*true/i.test(resolved),
  );
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const database of databasesIn(context)) {
    const { appender, sql, provider, parameters } = database;
    // A parameter class from another library may add any number of parameters.
    if (!sql || parameters.some(({ type }) => !type)) continue;
    const placeholders = placeholdersIn(sql.resolved ?? '', provider);
    const needed = positionsNeeded(database, placeholders);
    if (needed === undefined) yield* undefinedNames(context, database, sql, placeholders);
    else if (needed > parameters.length) {
      yield {
        message: `The command has places for ${needed} ${needed === 1 ? 'value' : 'values'}, and ${appender.name} defines ${parameters.length}, so the database refuses every row. Give it a <parameter> for each, in the command's order.`,
        range: rangeOf(sql),
      };
    }
  }
}

export const undefinedSqlParameter = defineRule({
  code: 'undefined-sql-parameter',
  topic: 'settings',
  severity: 'warning',
  summary: 'The SQL command uses a parameter that the appender does not define.',
  explanation:
    'log4net hands `commandText` to the database as it is, with one value for each `<parameter>`. If the command ' +
    'asks for another, every row fails, and only the internal log says so. The studio reads `@name`, `:name`, `?` ' +
    'and `$1` as the provider in `connectionType` does, and passes over comments, quoted text and declared ' +
    "variables. It cannot see a stored procedure's parameters. Named parameters were run on PostgreSQL; SQL " +
    'Server and the other databases were not run.',
  examples: {
    faulty: databaseConfig('@mesage', CONNECTION_XML, MESSAGE_PARAMETER_XML),
    sound: databaseConfig('@message', CONNECTION_XML, MESSAGE_PARAMETER_XML),
  },
  check,
});
