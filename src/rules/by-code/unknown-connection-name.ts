import { isApplicationConfigName, readApplicationConfig } from '../../config/application-config';
import { attributeText } from '../../config/elements';
import { tokensIn } from '../../config/unknowns';
import { rangeOf, settingOf } from '../../config/values';
import { attributeOf, childElements, descendants } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import { SECTION_DECLARATION_XML, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { databaseConfig, databasesIn, isUnknown, MESSAGE_PARAMETER_XML } from '../shared/databases';
import { nearest } from '../shared/nearest';

/** With one of these attributes, `<connectionStrings>` does not show its entries. */
const HIDING_ATTRIBUTES = ['configSource', 'configProtectionProvider', 'configBuilders'];

/** The entries that machine.config gives every application. */
const MACHINE_NAMES = ['LocalSqlServer', 'LocalMySqlServer', 'OraAspNetConString'];

/** The names of the application's connection strings, or undefined if this file does not show them. */
function connectionNames({ configuration, host, fileName }: RuleContext): string[] | undefined {
  const { root } = configuration.document;
  if (!readApplicationConfig(root, host.runtime).declaration || (fileName && !isApplicationConfigName(fileName)))
    return undefined;
  const lists = descendants(root).filter(({ name }) => name === 'connectionStrings');
  if (lists.some((list) => HIDING_ATTRIBUTES.some((name) => attributeOf(list, name)))) return undefined;
  const entries = lists.flatMap((list) => childElements(list)).filter(({ name }) => name === 'add');
  const names = entries.map((entry) => attributeText(entry, 'name'));
  return names.some((name) => tokensIn(name).length > 0) ? undefined : names;
}

function* check(context: RuleContext): Iterable<Finding> {
  for (const { appender } of databasesIn(context)) {
    const setting = settingOf(appender, 'connectionStringName');
    const wanted = setting?.resolved;
    // MicroKnights' appender looks the name up in a JSON file.
    if (!setting || !wanted || !appender.type?.name.startsWith('log4net.')) continue;
    if (isUnknown(appender, 'connectionStringName') || isUnknown(appender, 'connectionString')) continue;
    if (settingOf(appender, 'connectionString')?.resolved) continue;
    const names = connectionNames(context);
    if (!names || [...names, ...MACHINE_NAMES].some((name) => name.toLowerCase() === wanted.toLowerCase())) continue;
    const guess = names.length === 1 ? names[0] : nearest(wanted, names)?.name;
    yield {
      // A file with no entries at all is likely to get them from a parent's config or from its deployment.
      severity: names.length > 0 ? 'warning' : 'hint',
      message: `This file has no connection string named ${wanted}, so ${appender.name} writes no rows unless the application gets one elsewhere. Add it to <connectionStrings>${names.length > 0 ? `, or use one that is there: ${names.join(', ')}` : ''}.`,
      range: rangeOf(setting),
      fixes: [!!guess && context.repairs.value(`Use ${guess}`, setting, guess)],
    };
  }
}

function applicationConfig(name: string): string {
  return xmlElement(
    'configuration',
    SECTION_DECLARATION_XML,
    xmlElement('connectionStrings', '<add name="ShopDb" connectionString="Server=db.example.com" />'),
    databaseConfig('@message', `<connectionStringName value="${name}" />`, MESSAGE_PARAMETER_XML),
  );
}

export const unknownConnectionName = defineRule({
  code: 'unknown-connection-name',
  topic: 'settings',
  severity: 'warning',
  summary: "`connectionStringName` names no entry of the application's `<connectionStrings>`.",
  explanation:
    "`AdoNetAppender` looks the name up in the application's config, in any letter case. If it is not there, the " +
    'appender never connects and drops every event. The studio checks only an App.config or a Web.config that ' +
    "shows its entries, and cannot see those that a parent's Web.config, a transform or the hosting service adds. " +
    'This was run on PostgreSQL, and not on SQL Server.',
  examples: { faulty: applicationConfig('Shop'), sound: applicationConfig('ShopDb') },
  check,
});
