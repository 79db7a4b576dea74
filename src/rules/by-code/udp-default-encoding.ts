import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import type { Host } from '../../config/host';
import { settingsNamed, shortNameOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { appenderConfig } from '../framework/example-configs';
import { nameRangeOf } from '../framework/places';
import { defineRule, type Finding } from '../framework/rule';
import { faultNote, releaseNameOf, sentences } from '../shared/releases';

const UTF8_CODE_PAGE = 65001;

/** What becomes of the text when no encoding is set. Undefined where it is sent as UTF-8. */
function defaultEffect(host: Host): string | undefined {
  if (hasBehaviour(host, 'defaultsUdpToUtf16'))
    return `sends UTF-16 on ${releaseNameOf(host)}, which a viewer that expects UTF-8 cannot read`;
  if (host.runtime !== 'netfx' || host.os !== 'windows' || host.codePage === UTF8_CODE_PAGE) return undefined;
  return "sends text in the system's code page, so a viewer that expects UTF-8 garbles every character outside ASCII";
}

function* check(context: RuleContext): Iterable<Finding> {
  const effect = defaultEffect(context.host);
  if (!effect) return;
  const note = hasBehaviour(context.host, 'defaultsUdpToUtf16') ? faultNote(context.host, 'defaultsUdpToUtf16') : '';
  for (const appender of context.builtInAppenders()) {
    if (shortNameOf(appender) !== 'UdpAppender' || settingsNamed(appender, 'encoding').length > 0) continue;
    yield {
      message: sentences(`${appender.name} ${effect}. Set encoding to utf-8, or to what the receiver reads.`, note),
      range: nameRangeOf(appender),
      fixes: [context.repairs.set('Send UTF-8', appender, { encoding: 'utf-8' })],
    };
  }
}

const udpConfig = (...settings: string[]): string =>
  appenderConfig('UdpAppender', '<remoteAddress value="127.0.0.1" />', '<remotePort value="7071" />', ...settings);

export const udpDefaultEncoding = defineRule({
  code: 'udp-default-encoding',
  topic: 'host',
  severity: 'hint',
  summary: 'A `UdpAppender` without an `encoding` does not send UTF-8 on this host.',
  explanation:
    'A datagram does not say how its text is encoded, and most log viewers read UTF-8. Without an `encoding`, ' +
    "`UdpAppender` uses the system's ANSI code page on .NET Framework, and older releases use UTF-16 on .NET. " +
    'Set the encoding, so that it is the same on every machine.',
  examples: {
    faulty: udpConfig(),
    sound: udpConfig('<encoding value="utf-8" />'),
    host: { runtime: 'netfx', os: 'windows' },
  },
  check,
});
