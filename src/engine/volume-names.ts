import { STRING_CONVERTERS } from '../catalog/converters';
import { basePathOf } from '../config/file-settings';
import { globalProperties, type Host } from '../config/host';
import type { AppenderConfig, Component, Configuration, Setting } from '../config/model';
import { dateFormatterFor, fitWidth, patternParts, type PatternPart } from '../config/pattern-parts';
import { formatPatternString } from '../config/pattern-string';
import { readConfiguration } from '../config/read';
import { settingOf, textOf } from '../config/values';
import { substituteVariables } from '../config/variables';
import { WORK } from './volume-work';

const DAY = 86_400_000;
/** The calendar repeats after 28 years, weekdays included. The value is in ms. */
export const CALENDAR_CYCLE = 28 * 365.25 * DAY;
/** After this time, every field of a date but the year has changed. */
const OTHER_DATE = 190 * DAY + 13 * 3_600_000 + 61_111;

/** The appender as a later start reads it, with its PatternStrings worked out anew. A changed copy stays as it is. */
export function readAgain(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
  now: number,
): AppenderConfig {
  const index = configuration.appenders.indexOf(appender);
  if (index < 0 || !appender.settings.some(({ isPatternString }) => isPatternString)) return appender;
  return readConfiguration(configuration.document, host, { now }).appenders[index] ?? appender;
}

/**
 * What makes a file's name differ between starts. With `time`, which includes %random, there is no end to the names.
 * With `cycle`, the name holds a date without a year, and so comes round again.
 */
export type NameChange = 'process' | 'time' | 'cycle';

export function nameChangeOf(
  configuration: Configuration,
  appender: AppenderConfig,
  host: Host,
): NameChange | undefined {
  const differs = (processId: number, later: number): boolean =>
    basePathOf(readAgain(configuration, appender, { ...host, processId }, host.start + later), host) !==
    basePathOf(appender, host);
  if (differs(host.processId + 1, 0)) return 'process';
  if (differs(host.processId, CALENDAR_CYCLE)) return 'time';
  return differs(host.processId, OTHER_DATE) ? 'cycle' : undefined;
}

/** The `file` setting as a later start reads it. */
export interface LaterFile {
  /** What one call of `at` costs, in the units of WORK. It is 0 for a name that never changes. */
  work: number;
  at: (now: number, processId: number) => string;
}

const patternStringsIn = (settings: readonly Setting[]): Setting[] =>
  settings.flatMap((setting) =>
    setting.isPatternString ? setting : patternStringsIn(setting.component?.settings ?? []),
  );

/** The pattern of a setting that is a PatternString. */
function patternOf({ text, component }: Setting, host: Host): string {
  const pattern = component ? textOf(component, 'conversionPattern', host) : substituteVariables(text ?? '', host, []);
  return pattern ?? '';
}

/** Only these converters print another text at a later start. */
const MAY_VARY = /date|random|processid/i;

/** One part of a PatternString, prepared so that a start need not parse its pattern or its date format again. */
function laterPartOf(part: PatternPart, owner: Component | undefined, host: Host): LaterFile {
  if (typeof part === 'string') return { work: 0, at: () => part };
  const { token, info } = part;
  const fit = (text: string): string => fitWidth(text, token, host);
  const alone = `%${token.name}${token.option === undefined ? '' : `{${token.option}}`}`;
  // The first reading has reported any fault in the pattern.
  const ignore = (): void => undefined;
  const context = { host, properties: globalProperties(host), error: ignore, fail: ignore };
  const printAt = (now: number): string => formatPatternString(alone, owner, { ...context, now, lookups: [] });
  const first = printAt(host.start);
  const name = info?.names[0];
  if (name === 'random') return { work: WORK.patternString, at: (now) => fit(printAt(now)) };
  if (name === 'processid') return { work: WORK.namePart, at: (_, processId) => fit(String(processId)) };
  // An invalid date format prints nothing.
  if ((name !== 'date' && name !== 'utcdate') || first === '') return { work: 0, at: () => fit(first) };
  const format = dateFormatterFor(token.option, host);
  const local = (now: number, offset = host.timeZone.offsetAt(now)): string => format(now + offset, offset);
  return { work: WORK.namePart, at: (now) => fit(name === 'date' ? local(now) : format(now, 'utc')) };
}

/** Works out the file's name without reading the config again. Gives undefined if other settings may change too. */
export function laterFileOf(configuration: Configuration, appender: AppenderConfig, host: Host): LaterFile | undefined {
  const isReadAgain =
    configuration.appenders.includes(appender) && appender.settings.some(({ isPatternString }) => isPatternString);
  const [varying, another] = patternStringsIn(isReadAgain ? appender.settings : []).filter((setting) =>
    MAY_VARY.test(patternOf(setting, host)),
  );
  const first = textOf(appender, 'file', host) ?? '';
  if (!varying) return { work: 0, at: () => first };
  if (another || varying !== settingOf(appender, 'file')) return undefined;
  const { component } = varying;
  const parts = patternParts(patternOf(varying, host), component, STRING_CONVERTERS, host).map((part) =>
    laterPartOf(part, component, host),
  );
  const at = (now: number, processId: number): string => parts.map((part) => part.at(now, processId)).join('');
  const work = parts.reduce((sum, part) => sum + part.work, 0);
  return at(host.start, host.processId) === first ? { work, at } : undefined;
}
