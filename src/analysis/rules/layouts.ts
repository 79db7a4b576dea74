import { PATTERN_LAYOUT } from '../../catalog/types/builders';
import { objectOf, rangeOf, settingOf, settingsNamed } from '../../config/values';
import { kindOf as engineKindOf } from '../../engine/appenders/kinds';
import type { Finding } from './diagnostic';
import { listOf } from './nearest';
import { isMargin, patternsIn, spliced } from './patterns-in';
import { safe } from './repairs';
import { nameRangeOf, type Scope } from './scope';

const USUAL_LAYOUT = {
  name: 'layout',
  type: PATTERN_LAYOUT,
  children: [{ name: 'conversionPattern', value: '%date %-5level %logger - %message%newline' }],
};

/** Before a lower-case word, a backslash is more likely part of a path or an account's name. */
const ESCAPES = /(?<![\\:])(?:\\r\\n|\\[nrt](?![a-z]{2}))/g;

export function* missingLayouts(scope: Scope): Iterable<Finding> {
  for (const appender of scope.builtIn('needsLayout')) {
    // A layout that fails to load has an error of its own.
    if (objectOf(appender, 'layout') || settingsNamed(appender, 'layout').some(({ component }) => component)) continue;
    const message = `${appender.name} has no layout, so it writes nothing. Add one.`;
    yield {
      code: 'missing-layout',
      message,
      range: nameRangeOf(appender),
      fixes: [scope.repairs.add('Add a layout', [appender], USUAL_LAYOUT)],
    };
  }
}

export function* missingLineBreaks(scope: Scope): Iterable<Finding> {
  for (const { setting, owner, appender, text, tokens, isLayout, infoOf } of patternsIn(scope)) {
    if (
      !isLayout ||
      !appender ||
      !owner ||
      owner !== objectOf(appender, 'layout') ||
      setting !== settingOf(owner, 'conversionPattern')
    )
      continue;
    if (!['console', 'file'].includes(engineKindOf(appender).medium) || /[\r\n]|\$\{/.test(text)) continue;
    const converters = tokens.filter(({ kind }) => kind === 'converter').map((token) => infoOf(token)?.names[0]);
    if (
      converters.every((name) => name === 'exception') ||
      converters.some((name) => name === undefined || name === 'newline')
    )
      continue;
    const last = tokens.at(-1);
    const at = last && infoOf(last)?.names[0] === 'exception' ? last.start : text.length;
    yield {
      code: 'no-line-break',
      message: `The pattern has no line break, so the events of ${appender.name} run together on one line. End it with %newline.`,
      range: rangeOf(setting),
      fixes: [
        safe(scope.repairs.value('Add %newline', setting, spliced(text, at, at, '%newline')), !text.match(ESCAPES)),
      ],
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
    const found = [...text.matchAll(ESCAPES)].find(({ index }) => isPlain(index));
    if (!found) continue;
    const lineEnd = pattern ? '%newline' : '\r\n';
    const repaired = text.replace(ESCAPES, (escape, at: number) =>
      !isPlain(at) ? escape : escape === '\\t' ? '\t' : lineEnd,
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
