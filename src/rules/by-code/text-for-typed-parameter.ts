import { globalProperties } from '../../config/host';
import type { Component } from '../../config/model';
import { unknownsIn } from '../../config/unknowns';
import { objectOf, rangeOf, settingOf, shortNameOf } from '../../config/values';
import { addSetting, removeSettings } from '../../editing/settings';
import { objectAt } from '../../editing/locate';
import type { RuleContext } from '../framework/context';
import { layoutXml, xmlElement } from '../framework/example-configs';
import type { Fix } from '../framework/fix';
import { defineRule, type Finding } from '../framework/rule';
import {
  CONNECTION_XML,
  databaseConfig,
  databasesIn,
  dbTypeOf,
  parameterNameOf,
  parameterXml,
  type Database,
} from '../shared/databases';
import { patternsBySetting, type Pattern } from '../shared/patterns';

/** The members of `DbType` that take text as it is, or that leave it to the provider. */
const TAKES_TEXT = /String|Xml|Object|Binary/;

/** The converters that print words, which are never a number, a date, a Boolean or a Guid. */
const PRINTS_WORDS = ['level', 'logger', 'exception', 'type', 'method', 'location', 'file', 'appdomain', 'username'];

/** Whether the pattern has a converter that is known by one of these names. */
function prints({ tokens, infoOf }: Pattern, names: string[]): boolean {
  return tokens.some((token) => infoOf(token)?.names.some((name) => names.includes(name)));
}

/** The key of the property, if the pattern is `%property{key}` and nothing else. */
function onlyPropertyOf(pattern: Pattern): string | undefined {
  const [token, ...others] = pattern.tokens;
  return token?.kind === 'converter' && others.length === 0 && prints(pattern, ['property']) ? token.option : undefined;
}

function useRawLayout(
  { repairs }: RuleContext,
  database: Database,
  parameter: Component,
  type: string,
  key?: string,
): Fix {
  const path = [{ setting: 'parameter', index: database.parameters.indexOf(parameter) }];
  const object = { ...repairs.pathOf(database.appender), path };
  const children = key === undefined ? [] : [{ name: 'key', value: key }];
  return repairs.custom(`Use ${type}`, (draft) => {
    removeSettings(
      draft,
      objectAt(draft, object).settings.filter(({ info }) => info?.name === 'layout'),
    );
    addSetting(draft, object, { name: 'layout', type: `log4net.Layout.${type}`, children });
    return undefined;
  });
}

function judge(context: RuleContext, database: Database, parameter: Component): Finding | undefined {
  const dbType = dbTypeOf(parameter);
  const layout = objectOf(parameter, 'layout');
  if (!dbType || TAKES_TEXT.test(dbType) || !parameter.type) return undefined;
  if (!layout || shortNameOf(layout) !== 'PatternLayout') return undefined;
  const setting = settingOf(layout, 'conversionPattern');
  const pattern = setting && patternsBySetting(context).get(setting);
  // An event's properties are never known, and that one may be unset is the very fault.
  if (!pattern || unknownsIn(layout).some(({ kind }) => kind !== 'property')) return undefined;

  const subject = `${parameterNameOf(parameter) ?? 'This parameter'} has the type ${dbType}`;
  const range = rangeOf(pattern.setting);
  const key = onlyPropertyOf(pattern);
  const refusesAllText = database.provider === 'Npgsql';
  if (key !== undefined) {
    // MicroKnights' parameter sends its `default` in place of (null).
    const hasValue =
      globalProperties(context.host).has(key) || parameter.settings.some(({ info }) => info?.name === 'default');
    if (hasValue && !refusesAllText) return undefined;
    const effect = refusesAllText
      ? 'and Npgsql refuses the text that a PatternLayout makes, so every row is lost'
      : `and an event without the property ${key} sends it the text (null), so the row is lost`;
    return {
      // SQLite stores any text in any column, and some of its providers convert nothing.
      severity: database.provider === 'SQLite' ? 'hint' : 'warning',
      message: `${subject}, ${effect}. Use a RawPropertyLayout, which sends the value itself, or NULL.`,
      range,
      fixes: [useRawLayout(context, database, parameter, 'RawPropertyLayout', key)],
    };
  }
  if (prints(pattern, PRINTS_WORDS)) {
    return {
      severity: database.provider === 'SQLite' ? 'hint' : 'warning',
      message: `${subject}, and ${pattern.text} prints words that are no such value, so the row is lost. Make its dbType String.`,
      range,
    };
  }
  if (!refusesAllText) return undefined;
  const isTime = dbType.startsWith('Date') && prints(pattern, ['date', 'utcdate']);
  const rawTime = prints(pattern, ['utcdate']) ? 'RawUtcTimeStampLayout' : 'RawTimeStampLayout';
  return {
    message: `${subject}, and Npgsql refuses the text that a PatternLayout makes, so every row is lost. ${isTime ? `Use a ${rawTime}` : 'Make its dbType String, and cast it in the command'}.`,
    range,
    fixes: [isTime && useRawLayout(context, database, parameter, rawTime)],
  };
}

const orderConfig = (layout: string): string =>
  databaseConfig('@order', CONNECTION_XML, parameterXml('@order', 'Int32', layout));

export const textForTypedParameter = defineRule({
  code: 'text-for-typed-parameter',
  topic: 'layouts',
  severity: 'warning',
  summary: 'A pattern sends text to a database parameter that is a number, a date, a Boolean or a Guid.',
  explanation:
    'A `PatternLayout` always makes text, and for a property that is not set it makes `(null)`. A provider that ' +
    'cannot convert the text fails the row, and log4net up to 3.3 loses the whole batch with it. `RawPropertyLayout` ' +
    "sends the property's own value, or NULL, so set the property to a number and not to text. This was run on " +
    'PostgreSQL with Npgsql 8, which converts no text at all. SQL Server, whose provider converts text that is a ' +
    'valid number, was not run.',
  examples: {
    faulty: orderConfig(layoutXml('%property{order}')),
    sound: orderConfig(xmlElement('layout type="log4net.Layout.RawPropertyLayout"', '<key value="order" />')),
  },
  check: (context) =>
    databasesIn(context).flatMap((database) =>
      database.parameters.flatMap((parameter) => judge(context, database, parameter) ?? []),
    ),
});
