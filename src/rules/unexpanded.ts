import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import type { Setting } from '../config/model';
import { findConverter } from '../config/pattern';
import { writeValue } from '../editing/settings';
import type { Range } from '../xml/range';
import { setAttribute } from '../xml/splice-values';
import type { Finding } from './diagnostic';
import { patternsIn, spliced } from './patterns-in';
import { safe } from './repairs';
import type { Scope } from './scope';

const CONVERTER =
  /%(?:(?:date|utcdate|property|env|envFolderPath|appsetting|appSetting|processid|appdomain|username|identity|random|newline)(?![A-Za-z])|d(?=\{))/g;

/** Text that a person writes and log4net takes as it stands: not SQL, a regex, a secret or what a filter looks for. */
function isFreeText({ info }: Setting): boolean {
  if (info?.value.kind !== 'text' || ['stringToMatch', 'connectionString', 'commandText'].includes(info.name))
    return false;
  return [undefined, 'path', 'patternString', 'multiline'].includes(info.value.use);
}

const isConnection = ({ info }: Setting): boolean => info?.name === 'connectionString';

/** Whether `%name%` before `after` is a variable, and not two converters in a row, a URL's escapes or a password. */
function isVariable(name: string, after: string, setting: Setting, isLayout: boolean): boolean {
  if (isLayout)
    return (
      /^[A-Z_]{4,}$/.test(name) && !/^[-.\da-z]/.test(after) && !findConverter(LAYOUT_CONVERTERS, name.toLowerCase())
    );
  if (isConnection(setting)) return /^[\\/]/.test(after);
  if (/^[\dA-F]{2}%[\dA-F]{2}/.test(`${name}%${after}`)) return false;
  return isFreeText(setting) && !(findConverter(STRING_CONVERTERS, name.replace(/_.*/, '')) && /^[a-z]/.test(after));
}

export function windowsVariablesIn(setting: Setting, isLayout: boolean): (Range & { name: string })[] {
  const { text = '' } = setting;
  return [...text.matchAll(/%([A-Za-z_][\w()]+)%/g)].flatMap(({ 0: whole, 1: name = '', index }) => {
    const end = index + whole.length;
    return isVariable(name, text.slice(end), setting, isLayout) ? { name, start: index, end } : [];
  });
}

export function* windowsVariables(scope: Scope): Iterable<Finding> {
  const patterns = new Map(patternsIn(scope).map((pattern) => [pattern.setting, pattern]));
  for (const { setting } of scope.settings) {
    const variables = windowsVariablesIn(setting, patterns.get(setting)?.isLayout === true);
    const repaired = variables.reduceRight(
      (result, { name, start, end }) => spliced(result, start, end, `\${${name}}`),
      setting.text ?? '',
    );
    const isLate = scope.host.log4net === '3' && setting.info?.name === 'file' && !patterns.has(setting);
    for (const { name, start, end } of variables) {
      const effect = isLate
        ? `log4net 3 expands %${name}% too late: it has put the application's folder in front by then, and rolling never sees the real name`
        : `log4net does not expand %${name}%`;
      yield {
        code: 'windows-style-variable',
        message: `${effect}. Write \${${name}}.`,
        range: scope.within(setting, start, end),
        fixes: [safe(scope.repairs.value(`Write \${${name}}`, setting, repaired))],
      };
    }
  }
}

/** A PatternString has no `%d`, and the time in a bare `%date` has colons, which Windows forbids in a name. */
function asPatternString({ text = '', info }: Setting): string {
  const spelledOut = text.replaceAll('%d{', '%date{');
  return info?.name === 'file' ? spelledOut.replace(/%(utc)?date(?!\{)/g, '$&{yyyy-MM-dd}') : spelledOut;
}

export function* untypedPatterns(scope: Scope): Iterable<Finding> {
  const patterns = new Set(patternsIn(scope).map(({ setting }) => setting));
  for (const { setting } of scope.settings) {
    const { text, element } = setting;
    if (!text || patterns.has(setting) || !(isFreeText(setting) || isConnection(setting))) continue;
    const variables = windowsVariablesIn(setting, false);
    const found = [...text.matchAll(CONVERTER)].find(
      ({ index }) => !variables.some(({ start, end }) => start <= index && index < end),
    );
    if (!found) continue;
    const fix = scope.repairs.custom('Give it the PatternString type', (draft) =>
      [
        ...setAttribute(draft, element, 'type', 'log4net.Util.PatternString'),
        ...writeValue(draft, element, asPatternString(setting)),
      ].sort((a, b) => a.start - b.start),
    );
    yield {
      code: 'pattern-needs-type',
      message: `${found[0]} stays as typed in the value of ${setting.name}. Add type="log4net.Util.PatternString" to have it replaced when the config is read.`,
      range: scope.within(setting, found.index, found.index + found[0].length),
      fixes: [safe(fix, variables.length === 0)],
    };
  }
}
