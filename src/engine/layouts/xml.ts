import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { RUNTIME_NAMES, versionOf } from '../../catalog/releases';
import type { Host } from '../../config/host';
import type { Component } from '../../config/model';
import { flagOf, textOf } from '../../config/values';
import { toBase64 } from '../../dotnet/base64';
import { compileDateFormat } from '../../dotnet/date-format';
import { UTF8_WITHOUT_BOM } from '../../dotnet/encodings';
import type { LogEvent } from '../event';
import { AppendFailure, lostField } from '../failure';
import type { Print } from './converters';
import { xmlDialectOf, XmlWriter } from './xml-writer';

type Encode = (text: string) => string;

const unchanged: Encode = (text) => text;
const base64: Encode = (text) => toBase64(UTF8_WITHOUT_BOM.encode(text));

function writeMessage(xml: XmlWriter, event: LogEvent, encode: Encode): void {
  const message = event.renderedMessage();
  if (message === undefined && !xml.dialect.failsOnLostMessage) return;
  xml.element('message', {}, () => {
    if (message === undefined) throw lostField('message', 'Message');
    xml.content(encode(message));
  });
}

function writeProperties(xml: XmlWriter, event: LogEvent, name: Encode, value: Encode, omitsEmpty = false): void {
  const properties = event.printedProperties();
  if (properties.length === 0) return;
  xml.element('properties', {}, () => {
    for (const [key, text] of properties)
      xml.element('data', { name: name(key), ...(omitsEmpty && text === '' ? {} : { value: value(text) }) });
  });
}

function writeText(xml: XmlWriter, name: string, text: string | undefined): void {
  if (text) xml.element(name, {}, () => xml.content(text));
}

function writeLocation(xml: XmlWriter, event: LogEvent): void {
  const at = event.location();
  if (at) return xml.element('locationInfo', { class: at.class, method: at.method, file: at.file, line: at.line });
  if (!xml.dialect.failsOnLostLocation) return;
  xml.start('locationInfo');
  throw lostField("caller's location", 'LocationInfo');
}

function failsOnPrefix(layout: Component, host: Host): boolean {
  return Boolean(textOf(layout, 'prefix', host)) && hasBehaviour(host, 'xmlFailsOnPrefix');
}

/** .NET's XML writer flushes as it is closed, which older releases never get to in a layout that fails on every event. */
export function xmlFlushes(layout: Component, kind: string, host: Host): boolean {
  const fails = kind === 'XmlLayout' ? failsOnPrefix(layout, host) : hasBehaviour(host, 'log4jLayoutFails');
  return host.runtime === 'net' && (!fails || hasBehaviour(host, 'xmlClosesFailedEvent'));
}

export function xmlLayout(layout: Component, host: Host): Print {
  const prefix = textOf(layout, 'prefix', host) ?? '';
  const replacement = textOf(layout, 'invalidCharReplacement', host) ?? '';
  const hasLocation = flagOf(layout, 'locationInfo', host);
  const encodeMessage = flagOf(layout, 'base64EncodeMessage', host) ? base64 : unchanged;
  const encodesProperties = flagOf(layout, 'base64EncodeProperties', host);
  const formatTime = compileDateFormat("yyyy-MM-dd'T'HH:mm:ss.FFFFFFFzzz", host);
  const fails = failsOnPrefix(layout, host);
  const dialect = xmlDialectOf(host);
  return (event) => {
    if (fails)
      throw new AppendFailure(
        `the .NET build of log4net ${versionOf(host.log4net)} cannot write XML elements with a prefix`,
      );
    const xml = new XmlWriter(dialect, prefix, prefix, replacement);
    const mask: Encode = dialect.masksAllAttributes ? unchanged : (text) => xml.mask(text);
    const offset = host.timeZone.offsetAt(event.time);
    const { logger, level, time } = event;
    const timestamp = formatTime(time + offset, offset);
    return xml.document(() =>
      xml.element('event', { logger, timestamp, level: level.displayName, thread: event.threadName() }, () => {
        xml.attributeIfAny('domain', event.domain());
        xml.attributeIfAny('identity', event.identity());
        xml.attributeIfAny('username', event.userName());
        writeMessage(xml, event, encodeMessage);
        writeProperties(xml, event, mask, encodesProperties ? base64 : mask);
        writeText(xml, 'exception', event.exceptionText());
        if (hasLocation) writeLocation(xml, event);
      }),
    );
  };
}

/** The properties that log4j's viewers look for. They stay on the event for every later appender. */
function addLog4jProperties(event: LogEvent): void {
  const properties = event.properties();
  const wanted = {
    log4jmachinename: properties.get('log4net:HostName'),
    log4japp: event.domain() || undefined,
    'log4net:Identity': event.identity() || undefined,
    'log4net:UserName': event.userName() || undefined,
  };
  for (const [key, value] of Object.entries(wanted))
    if (value !== undefined && properties.get(key) === undefined) properties.set(key, value);
}

export function log4jLayout(layout: Component, host: Host): Print {
  const replacement = textOf(layout, 'invalidCharReplacement', host) ?? '';
  const hasLocation = flagOf(layout, 'locationInfo', host);
  const fails = hasBehaviour(host, 'log4jLayoutFails');
  const omitsEmpty = hasBehaviour(host, 'log4jOmitsEmptyValues');
  const throwable = hasBehaviour(host, 'log4jMisnamesThrowable') ? 'data' : 'throwable';
  // .NET Framework's writer has begun the tag by the time that it looks at the prefix.
  const begun = host.runtime === 'netfx' ? '<' : '';
  const dialect = xmlDialectOf(host);
  const build = `the ${RUNTIME_NAMES[host.runtime]} build of log4net ${versionOf(host.log4net)}`;
  return (event) => {
    const xml = new XmlWriter(dialect, 'log4j', 'log4net', replacement);
    const { logger, level, time } = event;
    addLog4jProperties(event);
    if (fails) throw new AppendFailure(`${build} cannot write XML elements with the prefix log4j`, begun);
    return xml.document(() =>
      xml.element(
        'event',
        { logger, timestamp: String(time), level: level.displayName, thread: event.threadName() },
        () => {
          writeMessage(xml, event, unchanged);
          writeText(xml, 'NDC', event.property('NDC'));
          writeProperties(xml, event, unchanged, unchanged, omitsEmpty);
          writeText(xml, throwable, event.exceptionText());
          if (hasLocation) writeLocation(xml, event);
        },
      ),
    );
  };
}
