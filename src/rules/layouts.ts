import { patternLayout } from '../catalog/types/builders';
import { objectOf, rangeOf, settingOf, settingsNamed, shortNameOf, textOf } from '../config/values';
import { kindOf } from '../engine/appenders/kinds';
import { listOf } from '../text/phrase';
import type { Finding } from './diagnostic';
import { isMargin, patternsIn, spliced, type Pattern } from './patterns-in';
import { safe } from './repairs';
import { nameRangeOf, type Scope } from './scope';

const USUAL_LAYOUT = patternLayout('%date %-5level %logger - %message%newline');

const ESCAPES = /(?<!\\|\b[A-Za-z]:)(?:\\r\\n|\\[nrt])/g;

/** Before a lower-case word a backslash may be part of a path or an account's name, unless all its like are escapes. */
function escapesIn(text: string): RegExpExecArray[] {
  const found = [...text.matchAll(ESCAPES)];
  if (found.length > 1 && !text.replace(ESCAPES, '').includes('\\')) return found;
  return found.filter(({ 0: escape, index }) => escape.length > 2 || !/^[a-z]{2}/.test(text.slice(index + 2)));
}

export function* missingLayouts(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn('needsLayout')) {
    // A layout that fails to load has an error of its own.
    if (settingsNamed(appender, 'layout').length > 0) continue;
    const message = `${appender.name} has no layout, so it writes nothing. Add one.`;
    yield {
      code: 'missing-layout',
      message,
      range: nameRangeOf(appender),
      fixes: [scope.repairs.add('Add a layout', [appender], USUAL_LAYOUT)],
    };
  }
  for (const { setting, appender } of scope.settings) {
    const { component } = setting;
    if (
      !component ||
      shortNameOf(component) !== 'AdoNetAppenderParameter' ||
      settingsNamed(component, 'layout').length > 0
    )
      continue;
    const name = textOf(component, 'parameterName', scope.host) ?? 'This parameter';
    const fails = scope.host.log4net === '2';
    yield {
      code: 'missing-layout',
      severity: fails ? 'error' : 'warning',
      message: `${name} has no layout, so ${fails ? `${appender?.name} writes no rows` : 'it is always NULL'}. Add one.`,
      range: setting.nameRange,
    };
  }
}

/** The pattern that prints the events of a console or a file. */
function printsLines({ setting, owner, appender, isLayout }: Pattern): boolean {
  if (!isLayout || !appender || !owner || owner !== objectOf(appender, 'layout')) return false;
  return setting === settingOf(owner, 'conversionPattern') && ['console', 'file'].includes(kindOf(appender).medium);
}

export function* missingLineBreaks(scope: Scope): Iterable<Finding> {
  for (const { setting, appender, text, tokens, infoOf } of patternsIn(scope).filter(printsLines)) {
    const last = tokens.at(-1);
    // A variable at the end may hold the line break.
    if (!last || /[\r\n]|\$\{[^}]*\}\s*$/.test(text)) continue;
    const converters = tokens.filter(({ kind }) => kind === 'converter').map((token) => infoOf(token)?.names[0]);
    if (
      converters.every((name) => name === 'exception') ||
      converters.some((name) => name === undefined || name === 'newline')
    )
      continue;
    const at = infoOf(last)?.names[0] === 'exception' ? last.start : text.length;
    const fix = scope.repairs.value('Add %newline', setting, spliced(text, at, at, '%newline'));
    const visible = tokens.findLast(({ start, end }) => text.slice(start, end).trim() !== '') ?? last;
    yield {
      code: 'no-line-break',
      message: `The pattern has no line break, so the events of ${appender?.name} run together on one line. End it with %newline.`,
      range: scope.within(setting, visible.start, visible.end),
      fixes: [safe(fix, escapesIn(text).length === 0)],
    };
  }
}

export function* backslashEscapes(scope: Scope): Iterable<Finding> {
  const patterns = new Map(patternsIn(scope).map((pattern) => [pattern.setting, pattern]));
  for (const { setting } of scope.settings) {
    const pattern = patterns.get(setting);
    const text = setting.text ?? '';
    if (!pattern?.isLayout && !isMargin(setting)) continue;
    const isPlain = (at: number): boolean =>
      pattern?.tokens.some(({ kind, start, end }) => kind === 'literal' && start <= at && at < end) ?? true;
    const escapes = escapesIn(text).filter(({ index }) => isPlain(index));
    const [found] = escapes;
    if (!found) continue;
    const lineEnd = pattern ? '%newline' : '\r\n';
    const repaired = escapes.reduceRight(
      (result, { 0: escape, index }) =>
        spliced(result, index, index + escape.length, escape === '\\t' ? '\t' : lineEnd),
      text,
    );
    const remedy = found[0] === '\\t' ? '&#9;' : pattern ? '%newline' : '&#13;&#10;';
    yield {
      code: 'backslash-escape',
      message: `log4net knows no backslash escapes, so ${found[0]} is printed as typed. Write ${remedy}.`,
      range: scope.within(setting, found.index, found.index + found[0].length),
      fixes: [safe(scope.repairs.value(`Write ${remedy}`, setting, repaired))],
    };
  }
}

export function* slowConverters(scope: Scope): Iterable<Finding> {
  for (const { setting, tokens, text, infoOf } of patternsIn(scope)) {
    const slow = tokens.filter((token) => infoOf(token)?.needsFix === 'LocationInfo');
    const [first] = slow;
    if (!first) continue;
    const names = listOf([...new Set(slow.map(({ start, end }) => text.slice(start, end)))]);
    const message = `For ${names}, log4net walks the stack at each event, which is slow. Where that matters, use %logger.`;
    yield { code: 'slow-location-converter', message, range: scope.within(setting, first.start, first.end) };
  }
}

export function* slowXmlLayouts({ settings, repairs }: Scope): Iterable<Finding> {
  for (const { setting } of settings) {
    if (setting.info?.name !== 'locationInfo' || setting.value?.kind !== 'boolean' || !setting.value.flag) continue;
    yield {
      code: 'slow-location-converter',
      message:
        'For locationInfo, log4net walks the stack at each event, which is slow. Where that matters, turn it off.',
      range: rangeOf(setting),
      fixes: [repairs.value('Turn it off', setting, 'false')],
    };
  }
}
