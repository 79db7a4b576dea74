import { STRING_CONVERTERS } from '../../catalog/converters';
import type { HostLookup, Setting } from '../../config/model';
import { findConverter } from '../../config/pattern';
import { rangeOf } from '../../config/values';
import { givesNothingAway, isSecretName, secretsWithin } from '../../editing/secrets';
import { writeValue } from '../../editing/settings';
import type { Range } from '../../xml/range';
import { setAttribute } from '../../xml/splice-values';
import type { Finding } from './diagnostic';
import { patternsIn, spliced } from './patterns-in';
import { safe } from './repairs';
import type { Scope } from './scope';

const CONVERTER =
  /%(?:(?:date|utcdate|property|env|envFolderPath|appsetting|appSetting|processid|appdomain|username|identity|random|newline)\b|d(?=\{))/;

/** Each `%NAME%`, but for two converters in a row such as `%date%newline`. */
export function windowsVariablesIn(text: string): (Range & { name: string })[] {
  return [...text.matchAll(/%([A-Za-z_][\w()]+)%/g)].flatMap(({ 0: whole, 1: name = '', index }) => {
    const end = index + whole.length;
    return findConverter(STRING_CONVERTERS, name) && /[a-z]/.test(text.charAt(end)) ? [] : { name, start: index, end };
  });
}

/** Text that a person writes and log4net takes as it stands: not SQL, a regex, a secret or what a filter looks for. */
function isFreeText({ info }: Setting): boolean {
  const type = info?.value;
  const isMatched = info?.name === 'stringToMatch' || info?.name === 'connectionString' || info?.name === 'commandText';
  return (
    type?.kind === 'text' &&
    !isMatched &&
    (type.use === undefined || type.use === 'path' || type.use === 'patternString' || type.use === 'multiline')
  );
}

export function* unexpandedValues(scope: Scope): Iterable<Finding> {
  const { host, repairs } = scope;
  const patterns = new Set(patternsIn(scope).map(({ setting }) => setting));
  for (const { setting } of scope.settings) {
    const { text, element, info } = setting;
    if (!text || !isFreeText(setting)) continue;
    const variables = windowsVariablesIn(text);
    const repaired = variables.reduceRight(
      (result, { name, start, end }) => spliced(result, start, end, `\${${name}}`),
      text,
    );
    for (const { name, start, end } of variables) {
      const late = host.log4net === '3' && info?.name === 'file' && !patterns.has(setting);
      const effect = late
        ? `log4net 3 expands %${name}% only as it opens the file, after putting the application's folder in front and too late for rolling`
        : `log4net does not expand %${name}%`;
      const fix = safe(repairs.value(`Write \${${name}}`, setting, repaired));
      yield {
        code: 'windows-style-variable',
        message: `${effect}. Write \${${name}}.`,
        range: scope.within(setting, start, end),
        fixes: [fix],
      };
    }
    const found = patterns.has(setting) ? null : CONVERTER.exec(repaired === text ? text : '');
    if (!found) continue;
    const fix = repairs.custom('Give it the PatternString type', (draft) =>
      [
        ...setAttribute(draft, element, 'type', 'log4net.Util.PatternString'),
        ...writeValue(draft, element, text.replaceAll('%d{', '%date{')),
      ].sort((a, b) => a.start - b.start),
    );
    yield {
      code: 'pattern-needs-type',
      message: `${found[0]} stays as typed in this ${setting.name}. Add type="log4net.Util.PatternString" to have it replaced when the config is read.`,
      range: scope.within(setting, found.index, found.index + found[0].length),
      fixes: [safe(fix)],
    };
  }
}

function describeLookup({ source, name }: HostLookup): string {
  if (source === 'env')
    return `The environment variable ${name} must be set before the config is read, or it becomes empty text.`;
  const what =
    source === 'property' ? `GlobalContext.Properties["${name}"] must be set` : `The appSetting ${name} must exist`;
  return `${what} before the config is read, or it becomes (null).`;
}

export function* hostValues(scope: Scope): Iterable<Finding> {
  for (const { setting } of scope.settings) {
    for (const lookup of setting.lookups.filter(({ found }) => !found)) {
      const at = setting.text?.indexOf(`{${lookup.name}}`) ?? -1;
      const range = at < 0 ? rangeOf(setting) : scope.within(setting, at + 1, at + 1 + lookup.name.length);
      yield {
        code: 'needs-host-value',
        message: `${describeLookup(lookup)} Give it a test value to see the result.`,
        range,
        lookup,
      };
    }
  }
}

export function* secrets(scope: Scope): Iterable<Finding> {
  for (const { setting, appender } of scope.settings) {
    const { text = '', name } = setting;
    if (givesNothingAway(text) || setting.info?.value.kind === 'enum' || setting.info?.name === 'conversionPattern')
      continue;
    const isWhole = isSecretName(name) && !/conn/i.test(name);
    const [secret] = isWhole ? [{ what: name, start: 0, end: text.length }] : secretsWithin(text);
    if (!secret) continue;
    const variable = `${appender?.name ?? 'LOG'}_${isWhole ? name : 'PASSWORD'}`.replace(/\W+/g, '_').toUpperCase();
    yield {
      code: 'secret-in-config',
      message: `Whoever can read this file can read the ${isWhole ? name : 'secret in this value'}. Keep it in an environment variable, and write \${${variable}}.`,
      range: scope.within(setting, secret.start, secret.end),
      fixes: [
        scope.repairs.value(
          `Read it from ${variable}`,
          setting,
          spliced(text, secret.start, secret.end, `\${${variable}}`),
        ),
      ],
    };
  }
}
