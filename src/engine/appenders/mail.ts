import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { fullPathOf } from '../../config/file-settings';
import { mailRefusal, recipientsOf } from '../../config/mail-settings';
import { encodingOf } from '../../config/values';
import { UTF8_WITHOUT_BOM } from '../../dotnet/encodings';
import { cutToBytes, escapeUnencodable } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Appender, AppenderKinds } from './appender';
import { buffered } from './buffer';
import type { Sink } from './sink';

interface Mail {
  events: LogEvent[];
  body: string;
}

function deliver(appender: Appender, { events, body }: Mail, to: string, destination: string | undefined): void {
  const from = appender.text('from') ?? '';
  const subject = appender.text('subject') ?? '';
  const copies = Object.entries({
    Cc: appender.text('cc'),
    Bcc: appender.text('bcc'),
    'Reply-To': appender.text('replyTo'),
  });
  const fields = Object.entries({ To: to, From: from, Subject: subject });
  for (const [name, value] of copies) if (value) fields.push([name, value]);
  appender.world.channels.mail.push({ appender: appender.ownName, to, from, subject, body });
  appender.wrote(events, body, { fields, destination });
}

/** A buffer that sends each batch as mail. A failure loses that batch, but not the events that follow it. */
function mailing(appender: Appender, send: (events: LogEvent[]) => void): Sink {
  return buffered(appender, (events) => {
    try {
      send(events);
    } catch (error) {
      appender.recover(error, events);
    }
  });
}

function oneMail({ layout }: Appender, events: LogEvent[], adjust = (text: string): string => text): Mail {
  const body = layout
    ? layout.header() + events.map((event) => adjust(layout.render(event))).join('') + layout.footer()
    : '';
  return { events, body };
}

/** Starts another mail wherever a body would pass `maxBodySize`, and cuts an event that fits in none. */
function boundedMails(appender: Appender, events: LogEvent[]): Mail[] {
  const encoding = encodingOf(appender.config, 'bodyEncoding', appender.host) ?? UTF8_WITHOUT_BOM;
  const sizeOf = (text: string): number => encoding.byteCount(escapeUnencodable(text, encoding));
  const header = appender.layout?.header() ?? '';
  const footer = appender.layout?.footer() ?? '';
  const room = appender.number('maxBodySize') - sizeOf(header + footer);
  const mails: Mail[] = [];
  let used = 0;
  for (const event of events) {
    const whole = appender.render(event);
    const text = cutToBytes(whole, encoding, room);
    if (text !== whole) appender.complain('An event was cut to fit the maxBodySize of a mail.');
    let mail = mails.at(-1);
    if (!mail || used + sizeOf(text) > room) {
      mail = { events: [], body: '' };
      mails.push(mail);
      used = 0;
    }
    mail.events.push(event);
    mail.body += text;
    used += sizeOf(text);
  }
  return mails.map((mail) => ({ ...mail, body: escapeUnencodable(header + mail.body + footer, encoding) }));
}

function smtp(appender: Appender): Sink {
  const to = recipientsOf(appender.config, 'to', appender.host);
  const refusal = mailRefusal(appender.config, appender.host);
  const limitsBody = hasBehaviour(appender.host, 'limitsMailBody');
  return mailing(appender, (events) => {
    const mails = limitsBody ? boundedMails(appender, events) : [oneMail(appender, events)];
    if (refusal) throw new AppendFailure(refusal.reason);
    for (const mail of mails) deliver(appender, mail, to, appender.text('smtpHost'));
  });
}

/** The pickup folder is taken to exist. */
function smtpPickup(appender: Appender): Sink {
  const folder = fullPathOf(appender.text('pickupDir') ?? '', appender.host);
  const adjust = hasBehaviour(appender.host, 'escapesBareCarriageReturn')
    ? (text: string) => text.replace(/\r(?!\n)/g, '\\r')
    : undefined;
  const { newline } = appender.world;
  const ending = hasBehaviour(appender.host, 'endsPickupMailWithDot') ? `${newline}.${newline}` : newline;
  return mailing(appender, (events) => {
    const body = oneMail(appender, events, adjust).body + ending;
    deliver(appender, { events, body }, appender.text('to') ?? '', folder);
  });
}

export const MAIL_KINDS: AppenderKinds = {
  SmtpAppender: { medium: 'mail', start: smtp },
  SmtpPickupDirAppender: { medium: 'mail', start: smtpPickup },
};
