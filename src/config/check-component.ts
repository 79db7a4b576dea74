import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { findType, shortName, type SettingName } from '../catalog/catalog';
import { LAYOUT_CONVERTERS } from '../catalog/converters';
import { KEEP_LEVEL_VALUE } from '../catalog/levels';
import { compileRegex } from '../dotnet/regex';
import { findLevel } from './convert';
import type { Component } from './model';
import { tryInteger } from './numbers';
import { patternParts } from './pattern-parts';
import type { Reader } from './reader';
import { splitTypeName } from './type-names';
import { numberOf, objectsOf, rangeOf, settingOf, textOf } from './values';

/** The member of WindowsSecurityContext's `credentials` under which it logs on to the given account. */
const USER_CREDENTIALS = 0;

/** The converters whose option is a count. */
const COUNTING_CONVERTERS = ['logger', 'type', 'stacktrace', 'stacktracedetail'];

function checkRegex(filter: Component, reader: Reader): void {
  const setting = settingOf(filter, 'regexToMatch');
  if (!setting) return;
  const regex = compileRegex(setting.resolved ?? '', reader.host);
  if (regex.kind === 'invalid') {
    reader.fail('fails-to-load', `The regular expression is not valid: ${regex.message}`, rangeOf(setting));
  } else if (regex.kind === 'unsupported') {
    const message = `The studio cannot simulate this part of the regular expression: ${regex.construct}. The filter is taken as neutral.`;
    reader.report('note', 'not-simulated', message, rangeOf(setting));
  }
}

function checkPattern(layout: Component, reader: Reader): void {
  const setting = settingOf(layout, 'conversionPattern');
  if (!setting) return;
  for (const part of patternParts(setting.resolved ?? '', layout, LAYOUT_CONVERTERS, reader.host)) {
    if (typeof part === 'string') continue;
    const { name, option = '' } = part.token;
    if (!part.info) {
      const entry = objectsOf(layout, 'converter').findLast((one) => textOf(one, 'name', reader.host) === name);
      reader.foreign(
        (entry && textOf(entry, 'type', reader.host)) ?? name,
        `%${name} is a converter from another library: a mark stands for its text.`,
        rangeOf(setting),
      );
    } else if (
      COUNTING_CONVERTERS.includes(part.info.names[0]) &&
      option.trim() !== '' &&
      (tryInteger(option.trim()) ?? 0) <= 0
    ) {
      reader.error(
        'fails-to-load',
        `The option of %${name}{${option}} must be a number from 1, so it is ignored.`,
        rangeOf(setting),
      );
    }
  }
}

function checkAccount(context: Component, reader: Reader): void {
  if (numberOf(context, 'credentials', reader.host) !== USER_CREDENTIALS) return;
  const missing = (['userName', 'password'] as const).find((name) => !settingOf(context, name));
  if (missing) reader.fail('fails-to-load', `The Windows account has no ${missing}.`, context.element.nameRange);
  else if (reader.host.os !== 'windows')
    reader.fail('not-on-this-platform', 'Logging on to a Windows account needs Windows.', context.element.nameRange);
}

/** Reports the faults that log4net finds when it activates a nested object, once all its settings are read. */
export function checkComponent(component: Component, reader: Reader): void {
  switch (component.type?.role) {
    case 'filter':
      return checkRegex(component, reader);
    case 'layout':
      return checkPattern(component, reader);
    case 'loggerFactory':
      if (hasBehaviour(reader.host, 'hasPublicLoggerFactory')) return;
      return reader.error(
        'fails-to-load',
        `log4net ${reader.host.log4net} cannot create its own logger factory from a config, so it keeps the one that it has.`,
        component.element.nameRange,
      );
    case 'securityContext':
      return checkAccount(component, reader);
    default:
  }
}

function wrongConverterType(typeName: string): string | undefined {
  const { name } = splitTypeName(typeName);
  return /^System\./i.test(name) || findType(name) ? `${name} is not a pattern converter.` : undefined;
}

/** Says why log4net would refuse to add this entry to its list, or gives undefined when it is accepted. */
export function refusalOnAdding(entry: Component, { host, levels }: Reader): string | undefined {
  if (entry.type?.role !== 'entry') return undefined;
  const lacking = (...names: SettingName[]): string | undefined => {
    const name = names.find((candidate) => !settingOf(entry, candidate));
    return name && `It has no ${name}.`;
  };
  switch (shortName(entry.type.name)) {
    case 'AdoNetAppenderParameter':
      return undefined;
    case 'ConverterInfo':
      return (
        (hasBehaviour(host, 'refusesUnnamedConverter') ? lacking('type', 'name') : lacking('type')) ??
        wrongConverterType(textOf(entry, 'type', host) ?? '')
      );
    case 'PropertyEntry':
      return lacking('key');
    case 'LevelEntry': {
      const name = textOf(entry, 'name', host);
      if (!name) return 'It has no name.';
      return numberOf(entry, 'value', host) === KEEP_LEVEL_VALUE && !findLevel(levels, name)
        ? `The new level ${name} has no value.`
        : undefined;
    }
    default:
      return hasBehaviour(host, 'refusesMappingWithoutLevel') ? lacking('level') : undefined;
  }
}
