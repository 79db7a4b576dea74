import { hasVariable, writtenPathOf } from '../../analysis/upgrade/setting-facts';
import { attributeRange } from '../../config/elements';
import type { Host } from '../../config/host';
import type { Setting } from '../../config/model';
import { lacksAssembly, resolveType } from '../../config/type-names';
import { unknownsOf } from '../../config/unknowns';
import { rangeOf } from '../../config/values';
import { isPathRooted } from '../../dotnet/paths';
import { writeValue } from '../../editing/settings';
import type { Range } from '../../xml/range';
import { setAttribute } from '../../xml/splice-values';
import { attributeOf } from '../../xml/tree';
import type { RuleContext } from '../framework/context';
import type { Fix } from '../framework/fix';
import { patternsIn } from '../shared/patterns';
import { replaceBetween } from '../shared/replace';
import { variableFor, windowsSpellingOf } from '../shared/windows-variables';
import type { KnownFault, Meeting } from './fault';

const VARIABLE = /\$\{([^${}]+)\}/g;

/** Each `${NAME}` that a sound release expands. The offsets are into the setting's text. */
function variablesIn({ settings }: RuleContext): (Range & { setting: Setting; name: string })[] {
  return settings
    .filter(({ setting }) => hasVariable(setting))
    .flatMap(({ setting }) =>
      Array.from(setting.text?.matchAll(VARIABLE) ?? [], ({ 0: whole, 1: name = '', index }) => ({
        setting,
        name,
        start: index,
        end: index + whole.length,
      })),
    );
}

function readWithPatternString({ repairs }: RuleContext, setting: Setting): Fix | undefined {
  const { element, text = '', info, isPatternString } = setting;
  const isPlainText = !text.includes('%') && !attributeOf(element, 'type');
  if (info?.value.kind !== 'text' || info.name === 'conversionPattern' || !(isPatternString || isPlainText))
    return undefined;
  return repairs.custom('Read it with %env', (draft) =>
    [
      ...writeValue(draft, element, text.replace(VARIABLE, '%env{$1}')),
      ...(isPatternString ? [] : setAttribute(draft, element, 'type', 'log4net.Util.PatternString')),
    ].sort((a, b) => a.start - b.start),
  );
}

function* unexpandedVariables(context: RuleContext): Iterable<Meeting> {
  for (const { setting, name, start, end } of variablesIn(context)) {
    const fix = readWithPatternString(context, setting);
    yield {
      effect: `the build for .NET expands no variable, so \${${name}} stays as typed`,
      advice: fix && `Write ${variableFor(name, context.host)}.`,
      range: context.rangeWithin(setting, start, end),
      scope: setting.element.range,
      fixes: [fix],
    };
  }
}

/** How the host spells a variable: as its test value does, or else as Windows does. */
function spellingOn({ env }: Host, name: string): string | undefined {
  if (env.has(name)) return name;
  return [...env.keys()].find((key) => key.toUpperCase() === name.toUpperCase()) ?? windowsSpellingOf(name);
}

function* variablesInWrongCase(context: RuleContext): Iterable<Meeting> {
  if (context.host.os !== 'windows') return;
  for (const { setting, name, start, end } of variablesIn(context)) {
    const spelling = spellingOn(context.host, name) ?? name;
    if (spelling === name) continue;
    const right = `\${${spelling}}`;
    yield {
      effect: `a variable must have the letter case of its name, so \${${name}} becomes empty text`,
      advice: `Write ${right}.`,
      lookup: setting.lookups.find((lookup) => lookup.name === name),
      range: context.rangeWithin(setting, start, end),
      fixes: [context.repairs.value(`Write ${right}`, setting, replaceBetween(setting.text ?? '', start, end, right))],
    };
  }
}

function* relativePaths({ settings, host }: RuleContext): Iterable<Meeting> {
  for (const { setting, appender } of settings) {
    const { resolved } = setting;
    const written = writtenPathOf(setting);
    if (!appender || !written || !resolved?.trim()) continue;
    const text = written.text?.trim() ?? '';
    // A path that begins with a variable is probably meant to be a full one.
    const mayBeFull = text.startsWith('${') || (unknownsOf(setting).length > 0 && !/^[\w.]/.test(text));
    if (mayBeFull || isPathRooted(resolved.trim(), host)) continue;
    yield {
      effect: `the build for .NET starts a relative path at the working folder, so ${appender.name} writes wherever the application was started from`,
      advice: "The studio does not know that folder, and shows the application's. Give a full path.",
      range: rangeOf(written),
    };
  }
}

/** Each use of these converters in a PatternString. */
function* stringConverters(context: RuleContext, names: string[], effect: string): Iterable<Meeting> {
  for (const { setting, tokens, text, infoOf } of patternsIn(context).filter(({ isLayout }) => !isLayout)) {
    for (const { start, end } of tokens.filter((token) => names.includes(infoOf(token)?.names[0] ?? ''))) {
      const range = context.rangeWithin(setting, start, end);
      yield { effect: `${text.slice(start, end)} in a PatternString ${effect}`, range, scope: setting.element.range };
    }
  }
}

function typesWithoutAssembly({ configuration, settings, host }: RuleContext, sound: Host): Meeting[] {
  const components = [...configuration.appenders, ...settings.flatMap(({ setting }) => setting.component ?? [])];
  const named = [
    ...components.map(({ element, typeName }) => ({
      typeName,
      range: attributeRange(element, 'type'),
      scope: element.startTag,
    })),
    ...configuration.renderers.flatMap((renderer) =>
      (['renderingClass', 'renderedClass'] as const).map((name) => ({
        typeName: renderer[name],
        range: attributeRange(renderer.element, name),
        scope: renderer.element.startTag,
      })),
    ),
  ];
  return (
    named
      .filter(({ typeName }) => typeName.trim() !== '' && lacksAssembly(typeName, host))
      // A misspelled built-in type is found by no release.
      .filter(({ typeName }) => resolveType(typeName, sound).origin === 'foreign')
      .map(({ typeName, ...place }) => ({
        effect: `the build for .NET finds ${typeName} only if its assembly is named too`,
        ...place,
      }))
  );
}

/** Faults in how a config's values are read. */
export const READING_FAULTS: readonly KnownFault[] = [
  {
    rows: ['keepsVariablesAsTyped'],
    find: unexpandedVariables,
    reportedBy: ['invalid-value', 'unknown-level', 'fails-to-load', 'fails-to-write'],
  },
  { rows: ['matchesVariableCase'], find: variablesInWrongCase },
  { rows: ['startsPathsAtWorkingFolder'], find: relativePaths },
  { rows: ['needsAssemblyOfForeignType'], find: typesWithoutAssembly, reportedBy: ['unknown-type'] },
  {
    rows: ['failsOnUserNameOffWindows'],
    find: (context) =>
      context.host.os === 'windows'
        ? []
        : stringConverters(context, ['username'], 'throws, where later releases print NOT AVAILABLE'),
    reportedBy: ['not-on-this-platform'],
  },
  {
    rows: ['lacksNamesInPatternString'],
    find: (context) => stringConverters(context, ['appdomain', 'username', 'identity'], 'prints NOT AVAILABLE on .NET'),
  },
];
