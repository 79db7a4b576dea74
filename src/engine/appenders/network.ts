import { hasBehaviour } from '../../catalog/behaviours';
import type { Host } from '../../config/host';
import { encodingOf } from '../../config/values';
import { encodingForCodePage, UTF8_WITHOUT_BOM, type TextEncoding } from '../../dotnet/encodings';
import { isWindowsFramework } from '../../dotnet/platform';
import { cutToBytes, escapeUnencodable } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Appender } from './appender';
import { buffered } from './buffer';
import { needWindows, send } from './diagnostics';
import type { Sink } from './sink';

const LARGEST_DATAGRAM = 65_507;

function systemEncoding(host: Host): TextEncoding {
  return (isWindowsFramework(host) ? encodingForCodePage(host.codePage) : undefined) ?? UTF8_WITHOUT_BOM;
}

export function encodingFor({ config, host }: Pick<Appender, 'config' | 'host'>): TextEncoding {
  return encodingOf(config, 'encoding', host) ?? systemEncoding(host);
}

/** Sends one datagram; `events` is empty for the further lines of an event. */
export function datagramSender(appender: Appender): (events: readonly LogEvent[], text: string) => void {
  const { host, world } = appender;
  const encoding = encodingFor(appender);
  const port = appender.number('remotePort');
  const details = { destination: `${appender.text('remoteAddress')}:${port}` };
  const limit = hasBehaviour(host, 'cutsLongDatagrams') ? appender.number('maxDatagramSize') : LARGEST_DATAGRAM;
  return (events, whole) => {
    const fitted = hasBehaviour(host, 'cutsLongDatagrams') ? cutToBytes(whole, encoding, limit) : whole;
    if (fitted !== whole) appender.complain(`A datagram was cut to ${limit} bytes.`);
    const bytes = encoding.encode(
      hasBehaviour(host, 'escapesUnencodableInDatagrams') ? escapeUnencodable(fitted, encoding) : fitted,
    );
    if (bytes.length > limit)
      throw new AppendFailure(`the text is over ${limit} bytes, the most that a datagram holds`);
    if (port === 0) throw new AppendFailure('it has no remotePort');
    const text = encoding.decode(bytes);
    world.channels.datagrams.push({ appender: appender.ownName, text });
    appender.wrote(events, text, details);
  };
}

export function udp(appender: Appender): Sink {
  const sendDatagram = datagramSender(appender);
  return { append: (event) => sendDatagram([event], appender.render(event)) };
}

/** Shown as a client that is connected from the start would get it. */
export function telnet(appender: Appender): Sink {
  return { append: (event) => send(appender, event, appender.render(event)) };
}

export function netSend(appender: Appender): Sink {
  return {
    append(event) {
      needWindows(appender);
      send(appender, event, appender.render(event), [['To', appender.text('recipient') ?? null]]);
    },
  };
}

export function remoting(appender: Appender): Sink {
  return buffered(appender, (events) => {
    for (const event of events)
      send(appender, event, event.renderedMessage() ?? '', [
        ['Level', event.level.displayName],
        ['Logger', event.logger],
      ]);
  });
}
