import { hasBehaviour, spanFor } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import type { Component } from '../../config/model';
import { flagOf, numberOf, rangeOf, settingOf, settingsNamed } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { layoutXml } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import {
  CONNECTION_XML,
  databaseConfig,
  databasesIn,
  dbTypeOf,
  isUnknown,
  MESSAGE_PARAMETER_XML,
  parameterNameOf,
  parameterXml,
  type Database,
} from '../shared/databases';

/** The members of `DbType` whose values vary in length. */
const VARIES_IN_LENGTH = /String|Binary|Xml/;

/** The setting that SqlClient needs before it prepares a command with this parameter, if the parameter lacks it. */
function missingSetting(parameter: Component, host: Host): 'dbType' | 'size' | 'precision' | undefined {
  if (!parameter.type || ['size', 'precision', 'scale'].some((name) => isUnknown(parameter, name))) return undefined;
  if (settingsNamed(parameter, 'dbType').length === 0) return 'dbType';
  const dbType = dbTypeOf(parameter) ?? '';
  const lacks = (name: string): boolean => numberOf(parameter, name, host) === 0;
  if (VARIES_IN_LENGTH.test(dbType) && lacks('size')) return 'size';
  return dbType === 'Decimal' && lacks('precision') && lacks('scale') ? 'precision' : undefined;
}

/** What a command that cannot be prepared costs. Undefined where the appender is none the worse for it. */
function effectOn({ appender }: Database, host: Host): string | undefined {
  if (!appender.type?.name.startsWith('log4net.')) return 'every row is lost';
  const span = spanFor(host, 'preparesWithParameters');
  if (!span) return undefined;
  // The early releases prepare the command once, as they connect, and drop it if that fails.
  if (span.until) return 'every row is lost';
  // Outside a transaction log4net ignores the failure, and runs the command unprepared.
  if (isUnknown(appender, 'useTransactions') || !flagOf(appender, 'useTransactions', host)) return undefined;
  return hasBehaviour(host, 'abandonsBatchOnFailedRow')
    ? 'every row is lost'
    : 'each batch fails, and is then sent again row by row';
}

function* check(context: RuleContext): Iterable<Finding> {
  const { host, repairs } = context;
  for (const database of databasesIn(context)) {
    const effect = effectOn(database, host);
    // SqlClient does not prepare the call of a stored procedure.
    if (database.provider !== 'SqlClient' || !database.sql || !effect) continue;
    for (const [index, parameter] of database.parameters.entries()) {
      const missing = missingSetting(parameter, host);
      if (!missing) continue;
      const name = settingOf(parameter, 'parameterName');
      const object = { ...repairs.pathOf(database.appender), path: [{ setting: 'parameter', index }] };
      yield {
        message: `SqlClient cannot prepare the command while ${parameterNameOf(parameter) ?? 'a parameter'} has no ${missing}, so ${effect}. Set ${missing} to that of the column${missing === 'size' ? ', or to -1 for max' : ''}.`,
        range: name ? rangeOf(name) : parameter.element.startTag,
        fixes: [
          missing === 'size' &&
            repairs.intents('Set size to -1', { kind: 'setValue', object, setting: 'size', value: '-1' }),
        ],
      };
    }
  }
}

export const parameterNeedsSize = defineRule({
  code: 'parameter-needs-size',
  topic: 'settings',
  severity: 'warning',
  summary: 'For SQL Server, a parameter lacks its `size`, its `dbType` or its `precision`.',
  explanation:
    'From 2.0.14 on, and up to 2.0.3, log4net calls `Prepare` on the command with its parameters, and SqlClient throws unless each has a type, ' +
    'each text has a size, and each decimal has a precision or a scale. log4net 3.5.0 and ' +
    "3.6.0 then send the rows again one by one, while 3.3 and earlier, and MicroKnights' appender, lose them. " +
    'The releases from 2.0.5 to 2.0.13 prepare the command before they add the parameters, so the fault appears with an upgrade. This comes from ' +
    'the code of log4net and SqlClient, and was not run on SQL Server. PostgreSQL was run, and needs no size.',
  examples: {
    faulty: databaseConfig('@message', CONNECTION_XML, parameterXml('@message', 'String', layoutXml('%message'))),
    sound: databaseConfig('@message', CONNECTION_XML, MESSAGE_PARAMETER_XML),
  },
  check,
});
