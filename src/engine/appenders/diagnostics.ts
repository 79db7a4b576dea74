import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { ERROR, WARN } from '../../catalog/levels';
import type { Level } from '../../catalog/schema';
import { ENTRY_TYPES } from '../../catalog/types/diagnostics';
import { tryInteger } from '../../config/numbers';
import { numberOf, objectOf } from '../../config/values';
import { escapeLoneSurrogates, escapeNul } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Print } from '../layouts/converters';
import type { OutputEntry } from '../trace';
import type { Appender, AppenderKinds } from './appender';
import { fixFlagsOf } from './buffer';
import { mappingOf } from './mapping';
import type { Sink } from './sink';

/** Records text that goes to neither a console, a file, a mailbox, a table nor a datagram. */
export function send(
  appender: Appender,
  event: LogEvent,
  text: string,
  fields?: OutputEntry['fields'],
  recorded = text,
): void {
  appender.world.channels.sent.push({ appender: appender.ownName, text: recorded });
  appender.wrote(event, text, fields && { fields });
}

/** Gives the function that prepares text for a native API, which would take a NUL for the end of the text. */
export function nativeTextOf({ host }: Appender): (text: string) => string {
  if (!hasBehaviour(host, 'escapesNativeText')) return (text) => text;
  return hasBehaviour(host, 'escapesLoneSurrogates') ? (text) => escapeNul(escapeLoneSurrogates(text)) : escapeNul;
}

export function upToNul(text: string): string {
  return text.replace(/\0.*/s, '');
}

export function needWindows({ host }: Appender): void {
  if (host.os !== 'windows') throw new AppendFailure('it works only on Windows');
}

function categoryOf(appender: Appender): Print {
  const layout = objectOf(appender.config, 'category');
  return layout ? appender.compile(layout).print : (event) => event.logger;
}

/** With `keepsEmptyCategory`, the colon is printed even after an empty category, as Trace does and Debug does not. */
function traceListener({ keepsEmptyCategory }: { keepsEmptyCategory: boolean }): (appender: Appender) => Sink {
  return (appender) => {
    const printCategory = categoryOf(appender);
    const escaped = hasBehaviour(appender.host, 'escapesTraceText') ? nativeTextOf(appender) : (text: string) => text;
    return {
      append(event) {
        const message = escaped(appender.render(event));
        const category = escaped(printCategory(event));
        const text = category || keepsEmptyCategory ? `${category}: ${message}` : message;
        appender.world.channels.trace.append(text);
        appender.wrote(event, text);
      },
    };
  };
}

function debugString(appender: Appender): Sink {
  const nativeText = nativeTextOf(appender);
  return {
    append(event) {
      needWindows(appender);
      send(appender, event, upToNul(nativeText(appender.render(event))));
    },
  };
}

/** The output is what the appender would write within a request that has tracing on. */
function aspNetTrace(appender: Appender): Sink {
  const printCategory = categoryOf(appender);
  return {
    append: (event) =>
      send(appender, event, appender.render(event), [
        ['Category', printCategory(event)],
        ['Kind', event.level.value >= WARN.value ? 'Warn' : 'Write'],
      ]),
  };
}

function memory(appender: Appender): Sink {
  const flags = fixFlagsOf(appender.config);
  return {
    append(event) {
      event.fix(flags);
      send(appender, event, event.renderedMessage() ?? '', [
        ['Level', event.level.displayName],
        ['Logger', event.logger],
      ]);
    },
  };
}

/** The longest entry that each platform takes, in characters. */
const LONGEST_ENTRY = { windows: 31_837, linux: 32_766 };
/** The characters that an entry shares with the names of its log, source and machine, where log4net counts those. */
const ENTRY_AND_NAMES = 30_712;
const LAST_EVENT_ID = 65_535;

function defaultEntryType({ value }: Level): number {
  if (value >= ERROR.value) return ENTRY_TYPES.Error;
  return value === WARN.value ? ENTRY_TYPES.Warning : ENTRY_TYPES.Information;
}

function eventLog(appender: Appender): Sink {
  const { host } = appender;
  const source = appender.text('applicationName') ?? host.application;
  const log = appender.text('logName') ?? '';
  const fitsEntries = hasBehaviour(host, 'fitsEventLogEntries');
  const longest = hasBehaviour(host, 'cutsEntriesAt32000') ? 32_000 : LONGEST_ENTRY[host.os];
  const limit = fitsEntries ? ENTRY_AND_NAMES - log.length - source.length - host.machine.length : longest;
  const hasCategory = hasBehaviour(host, 'readsCategoryProperty');
  const mapping = mappingOf(appender, (entry) => numberOf(entry, 'eventLogEntryType', host));

  /** A number for the entry. The event's property wins over the appender's setting. */
  function numberFor(event: LogEvent, key: string, setting: 'eventId' | 'category', bits: 16 | 32): number {
    const text = event.property(key);
    const number = text ? tryInteger(text, bits) : undefined;
    if (text && number === undefined)
      appender.complain(`The property ${key} is "${text}", which is not a number that fits.`);
    return number ?? appender.number(setting);
  }

  const nativeText = nativeTextOf(appender);
  return {
    append(event) {
      const id = numberFor(event, 'EventID', 'eventId', 32);
      const category = hasCategory ? numberFor(event, 'Category', 'category', 16) : 0;
      const code = mapping(event.level) ?? defaultEntryType(event.level);
      const type = Object.entries(ENTRY_TYPES).find(([, number]) => number === code)?.[0];
      if (!type) throw new AppendFailure('its mapping names no valid eventLogEntryType');
      if (id < 0 || id > LAST_EVENT_ID) throw new AppendFailure(`the event id ${id} is not between 0 and 65535`);
      const whole = nativeText(appender.render(event));
      if (whole.length > limit && fitsEntries) appender.complain(`An entry was cut to ${limit} characters.`);
      const text = whole.slice(0, limit);
      const fields = Object.entries({
        Type: type,
        Log: log,
        Source: source,
        'Event ID': `${id}`,
        Category: `${category}`,
      });
      send(appender, event, text, fields, `${type}|${id}|${category}|${text}`);
    },
  };
}

export const DIAGNOSTIC_KINDS: AppenderKinds = {
  TraceAppender: { medium: 'text', start: traceListener({ keepsEmptyCategory: true }) },
  DebugAppender: { medium: 'text', start: traceListener({ keepsEmptyCategory: false }) },
  OutputDebugStringAppender: { medium: 'text', start: debugString },
  AspNetTraceAppender: { medium: 'entries', start: aspNetTrace },
  EventLogAppender: { medium: 'entries', start: eventLog },
  MemoryAppender: { medium: 'entries', start: memory },
};
