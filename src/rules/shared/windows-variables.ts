import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../../catalog/converters';
import type { Setting } from '../../config/model';
import { findConverter } from '../../config/pattern';
import type { Range } from '../../xml/range';

/** Windows always sets these, in this letter case. */
const SET_BY_WINDOWS = [
  ...['APPDATA', 'LOCALAPPDATA', 'ProgramData', 'ALLUSERSPROFILE', 'USERPROFILE', 'PUBLIC', 'TEMP', 'TMP'],
  ...['SystemDrive', 'SystemRoot', 'windir', 'COMPUTERNAME', 'USERNAME'],
];

/** How Windows spells a variable. Undefined for one that Windows does not set. */
export function windowsSpellingOf(name: string): string | undefined {
  return SET_BY_WINDOWS.find((one) => one.toUpperCase() === name.toUpperCase());
}

/** Whether the host's build expands `${NAME}`, so that a fix may write it. */
export const expandsVariables = (host: Host): boolean => !hasBehaviour(host, 'keepsVariablesAsTyped');

/** What to write for an environment variable on the host's build, in words that follow "Write". */
export function variableFor(name: string, host: Host): string {
  return expandsVariables(host) ? `\${${name}}` : `%env{${name}} with type="log4net.Util.PatternString"`;
}

/** Text that a person writes and log4net takes as it stands: not SQL, a regex, a secret or what a filter looks for. */
export function isFreeText({ info }: Setting): boolean {
  if (info?.value.kind !== 'text' || ['stringToMatch', 'connectionString', 'commandText'].includes(info.name))
    return false;
  return [undefined, 'path', 'patternString', 'multiline'].includes(info.value.use);
}

export const isConnectionString = ({ info }: Setting): boolean => info?.name === 'connectionString';

/** Whether `%name%` before `after` is a variable, and not two converters in a row, a URL's escapes or a password. */
function isVariable(name: string, after: string, setting: Setting, isLayout: boolean): boolean {
  if (isLayout)
    return (
      /^[A-Z_]{4,}$/.test(name) && !/^[-.\da-z]/.test(after) && !findConverter(LAYOUT_CONVERTERS, name.toLowerCase())
    );
  if (isConnectionString(setting)) return /^[\\/]/.test(after);
  if (/^[\dA-F]{2}%[\dA-F]{2}/.test(`${name}%${after}`)) return false;
  return isFreeText(setting) && !(findConverter(STRING_CONVERTERS, name.replace(/_.*/, '')) && /^[a-z]/.test(after));
}

/** Finds each `%NAME%` that was meant as an environment variable. The offsets are into the setting's text. */
export function windowsVariablesIn(setting: Setting, isLayout: boolean): (Range & { name: string })[] {
  const { text = '' } = setting;
  return [...text.matchAll(/%([A-Za-z_][\w()]+)%/g)].flatMap(({ 0: whole, 1: name = '', index }) => {
    const end = index + whole.length;
    return isVariable(name, text.slice(end), setting, isLayout) ? { name, start: index, end } : [];
  });
}
