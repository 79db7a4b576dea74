import { hasBehaviour } from '../catalog/behaviours/behaviours';
import type { Target } from '../catalog/target';
import type { TimeZone } from '../dotnet/time-zone';
import type { Provider } from './provider';

export interface CallerLocation {
  class: string;
  method: string;
  file: string;
  line: number;
}

/** The machine and the application that log4net runs in, with every default filled in. */
export interface Host extends Target {
  /** When the application first starts, in UTC milliseconds. */
  start: number;
  timeZone: TimeZone;
  /** The system's ANSI code page, which is the default encoding of .NET Framework on Windows. */
  codePage: number;
  /** Nobody has named the runtime, so it was guessed from the file. */
  isRuntimeGuessed: boolean;
  baseDirectory: string;
  application: string;
  machine: string;
  user: string;
  processId: number;
  /** The place in the code that events come from, unless a step names another. */
  location: CallerLocation;
  env: ReadonlyMap<string, string>;
  appSettings: ReadonlyMap<string, string>;
  /** What the application puts in GlobalContext before the config is read. */
  properties: ReadonlyMap<string, string>;
  /** Test values of deployment tokens, by name. A token without one stays as it is written. */
  tokens: ReadonlyMap<string, string>;
  /** The user's samples of what renderers from other libraries print, by class name without the assembly. */
  rendererSamples: ReadonlyMap<string, string>;
  /** The text that the check tries for a converter or a PatternString from another library, in place of a mark. */
  foreignTexts?: ReadonlyMap<string, string>;
  /** Whether the file has `<mailSettings>`, from which .NET Framework takes a mail server. */
  hasMailSettings: boolean;
  /** It is set when the application logs through Microsoft.Extensions.Logging, with AddLog4Net. */
  provider?: Provider;
}

export function newlineOf(target: Target): string {
  return target.os === 'windows' ? '\r\n' : '\n';
}

function lookUpIgnoringCase(values: ReadonlyMap<string, string>, name: string): string | undefined {
  const wanted = name.toUpperCase();
  return values.get(name) ?? [...values].find(([key]) => key.toUpperCase() === wanted)?.[1];
}

export function environmentVariable(host: Host, name: string): string | undefined {
  return host.os === 'windows' ? lookUpIgnoringCase(host.env, name) : host.env.get(name);
}

export function appSetting(host: Host, key: string): string | undefined {
  return lookUpIgnoringCase(host.appSettings, key);
}

/** An entry of appSettings that log4net reads for itself. */
function ownSetting(host: Host, key: string): string | undefined {
  return hasBehaviour(host, 'ignoresAppSettings') ? undefined : appSetting(host, key);
}

/** GlobalContext as the config sees it: log4net puts the machine's name there itself. */
export function globalProperties(host: Host): ReadonlyMap<string, string> {
  return new Map([['log4net:HostName', host.machine], ...host.properties]);
}

/** What log4net prints for a missing value. */
export function nullTextOf(host: Host): string {
  return ownSetting(host, 'log4net.NullText') || '(null)';
}

/** What log4net prints for a value that it cannot get. */
export function notAvailableTextOf(host: Host): string {
  return ownSetting(host, 'log4net.NotAvailableText') || 'NOT AVAILABLE';
}
