import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import { encodingOf } from '../../config/values';
import { encodingForCodePage, UTF8_WITHOUT_BOM, type TextEncoding } from '../../dotnet/encodings';
import { isWindowsFramework } from '../../dotnet/platform';
import { lostIn, type LostCharacters } from '../disk/lost-characters';
import { cutToBytes, escapeUnencodable } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Appender, AppenderKinds } from './appender';
import { buffered } from './buffer';
import { needWindows, send } from './diagnostics';
import type { Sink } from './sink';

const LARGEST_DATAGRAM = 65_507;

function systemEncoding(host: Host): TextEncoding {
  return (isWindowsFramework(host) ? encodingForCodePage(host.codePage) : undefined) ?? UTF8_WITHOUT_BOM;
}

/** The appender's `encoding`, or else the default encoding of its runtime. */
export function encodingFor({ config, host }: Pick<Appender, 'config' | 'host'>): TextEncoding {
  return encodingOf(config, 'encoding', host) ?? systemEncoding(host);
}

/**
 * Sends one datagram. When an event takes several, only the first one names it in `events`. `dropped` is what the
 * appender has already taken out of the text.
 */
type DatagramSender = (events: readonly LogEvent[], text: string, dropped?: LostCharacters) => void;

export function datagramSender(appender: Appender): DatagramSender {
  const { host, world } = appender;
  const encoding = encodingFor(appender);
  const port = appender.number('remotePort');
  const details = { destination: `${appender.text('remoteAddress')}:${port}` };
  const cuts = hasBehaviour(host, 'cutsLongDatagrams');
  const escapes = hasBehaviour(host, 'escapesUnencodableInDatagrams');
  const limit = cuts ? appender.number('maxDatagramSize') : LARGEST_DATAGRAM;
  return (events, whole, dropped) => {
    const fitted = cuts ? cutToBytes(whole, encoding, limit) : whole;
    if (fitted !== whole) appender.complain(`A datagram was cut to ${limit} bytes.`);
    const escaped = escapes ? escapeUnencodable(fitted, encoding) : fitted;
    const bytes = encoding.encode(escaped);
    if (bytes.length > limit)
      throw new AppendFailure(`the text is over ${limit} bytes, the most that a datagram holds`);
    if (port === 0) throw new AppendFailure('it has no remotePort');
    const text = encoding.decode(bytes);
    world.channels.datagrams.push({ appender: appender.ownName, text });
    const lostCharacters =
      dropped ?? (world.tracing && text !== fitted ? lostIn(fitted, encoding, escapes) : undefined);
    appender.wrote(events, text, lostCharacters ? { ...details, lostCharacters } : details);
  };
}

function udp(appender: Appender): Sink {
  const sendDatagram = datagramSender(appender);
  return { append: (event) => sendDatagram([event], appender.render(event)) };
}

/** The output is what a client would get that is connected from the start. */
function telnet(appender: Appender): Sink {
  return { append: (event) => send(appender, event, appender.render(event)) };
}

function netSend(appender: Appender): Sink {
  return {
    append(event) {
      needWindows(appender);
      send(appender, event, appender.render(event), [['To', appender.text('recipient') ?? null]]);
    },
  };
}

function remoting(appender: Appender): Sink {
  return buffered(appender, (events) => {
    for (const event of events)
      send(appender, event, event.renderedMessage() ?? '', [
        ['Level', event.level.displayName],
        ['Logger', event.logger],
      ]);
  });
}

export const NETWORK_KINDS: AppenderKinds = {
  UdpAppender: { medium: 'messages', start: udp },
  TelnetAppender: { medium: 'text', usesSocket: true, start: telnet },
  RemotingAppender: { medium: 'entries', usesSocket: true, start: remoting },
  NetSendAppender: { medium: 'messages', start: netSend },
};
