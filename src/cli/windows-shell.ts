// What cmd and PowerShell make of what is typed. Each function takes the platform, so that any system can test it.
import { codeOf } from './outcome';

/** `\\?\C:\folder` and `\\?\UNC\server\share` as `C:\folder` and `\\server\share`. Node needs no prefix for a long path. */
export function withoutLongPathPrefix(place: string, platform = process.platform): string {
  if (platform !== 'win32') return place;
  return place.replace(/^\\\\\?\\UNC\\/i, '\\\\').replace(/^\\\\\?\\(?=[a-z]:)/i, '');
}

/**
 * `"My Folder\"` arrives as `My Folder"`, since a backslash escapes a quote. The Tab key of Windows PowerShell writes
 * folders in that way. No name on Windows holds a quote, so there is no doubt about what was meant.
 */
export function withLostBackslash(folder: string, platform = process.platform): string {
  return platform === 'win32' ? folder.replace(/"$/, '\\') : folder;
}

/** `/?` asks for help, alone or after a command. Further on it could be the text of a message. */
export function withHelpSwitch(args: readonly string[], platform = process.platform): string[] {
  return args.map((arg, index) => (platform === 'win32' && arg === '/?' && index < 2 ? '--help' : arg));
}

/** Windows reports a name that it forbids as a missing file. This gives the true cause, to follow a colon. */
export function faultInName(file: string, error: unknown, platform = process.platform): string | undefined {
  if (platform !== 'win32' || (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'EINVAL')) return undefined;
  if (file.includes('"')) return 'the name holds a quote. Leave out any backslash before a closing quote';
  if (/^'.*'$/.test(file)) return 'cmd keeps single quotes as part of the name. Use double quotes';
  const forbidden = /[<>|*?]/.exec(withoutLongPathPrefix(file, platform))?.[0];
  if (forbidden === undefined) return undefined;
  const advice = '*?'.includes(forbidden) ? ', and only the configs of check can be patterns' : '';
  return `Windows allows no ${forbidden} in a name${advice}`;
}
