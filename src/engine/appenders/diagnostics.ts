import { hasBehaviour } from '../../catalog/behaviours';
import { ERROR, WARN } from '../../catalog/levels';
import { ENTRY_TYPES } from '../../catalog/types/diagnostics';
import { tryInteger } from '../../config/numbers';
import { numberOf, objectOf } from '../../config/values';
import { escapeLoneSurrogates, escapeNul } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Print } from '../layouts/converters';
import type { OutputEntry } from '../trace';
import type { Appender } from './appender';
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

/** Text for a native API, which would take a NUL for its end. */
export function nativeText({ host }: Appender, text: string): string {
  return hasBehaviour(host, 'escapesNativeText') ? escapeNul(escapeLoneSurrogates(text)) : text;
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

/** `keepsEmptyCategory`: Trace prints the colon even after an empty category, Debug does not. */
export function traceListener(keepsEmptyCategory: boolean): (appender: Appender) => Sink {
  return (appender) => {
    const printCategory = categoryOf(appender);
    return {
      append(event) {
        const message = nativeText(appender, appender.render(event));
        const category = nativeText(appender, printCategory(event));
        const text = category || keepsEmptyCategory ? `${category}: ${message}` : message;
        appender.world.channels.trace.append(text);
        appender.wrote(event, text);
      },
    };
  };
}

export function debugString(appender: Appender): Sink {
  return {
    append(event) {
      needWindows(appender);
      send(appender, event, upToNul(nativeText(appender, appender.render(event))));
    },
  };
}

/** Shown as within a request that has tracing on. */
export function aspNetTrace(appender: Appender): Sink {
  const printCategory = categoryOf(appender);
  return {
    append: (event) =>
      send(appender, event, appender.render(event), [
        ['Category', printCategory(event)],
        ['Kind', event.level.value >= WARN.value ? 'Warn' : 'Write'],
      ]),
  };
}

export function memory(appender: Appender): Sink {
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

export function eventLog(appender: Appender): Sink {
  const { host } = appender;
  const source = appender.text('applicationName') ?? host.application;
  const log = appender.text('logName') ?? '';
  const limit = hasBehaviour(host, 'fitsEventLogEntries')
    ? 30_712 - log.length - source.length - host.machine.length
    : host.os === 'windows'
      ? 31_837
      : 32_766;
  const mapping = mappingOf(appender, (entry) => numberOf(entry, 'eventLogEntryType', host));

  /** A property of the event goes before the setting. */
  function numberFor(event: LogEvent, key: string, setting: string, bits: 16 | 32): number {
    const text = event.property(key);
    const number = text ? tryInteger(text, bits) : undefined;
    if (text && number === undefined)
      appender.complain(`The property ${key} is "${text}", which is not a number that fits.`);
    return number ?? appender.number(setting);
  }

  return {
    append(event) {
      const id = numberFor(event, 'EventID', 'eventId', 32);
      const category = numberFor(event, 'Category', 'category', 16);
      const { value } = event.level;
      const usual =
        value >= ERROR.value ? ENTRY_TYPES.Error : value === WARN.value ? ENTRY_TYPES.Warning : ENTRY_TYPES.Information;
      const code = mapping(event.level) ?? usual;
      const type = Object.entries(ENTRY_TYPES).find(([, number]) => number === code)?.[0];
      if (!type) throw new AppendFailure('its mapping names no valid eventLogEntryType');
      if (id < 0 || id > 0xffff) throw new AppendFailure(`the event id ${id} is not between 0 and 65535`);
      const whole = nativeText(appender, appender.render(event));
      if (whole.length > limit && hasBehaviour(host, 'fitsEventLogEntries'))
        appender.complain(`An entry was cut to ${limit} characters.`);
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
