import { hasBehaviour } from '../catalog/behaviours/behaviours';
import type { SettingName } from '../catalog/catalog';
import { isMailAddress, isMailAddressList } from '../dotnet/mail-address';
import { isMono } from '../dotnet/platform';
import type { Host } from './host';
import type { Component } from './model';
import { textOf } from './values';

/** A list of addresses as log4net hands it to .NET. */
export function recipientsOf(appender: Component, setting: 'to' | 'cc' | 'bcc', host: Host): string {
  const list = textOf(appender, setting, host) ?? '';
  return hasBehaviour(host, 'trimsAddressSeparators') ? list.replace(/^[,;]+|[,;]+$/g, '') : list;
}

/** Says why .NET's mail client would refuse every mail of an SmtpAppender, and which setting is at fault. */
export function mailRefusal(appender: Component, host: Host): { setting: string; reason: string } | undefined {
  const text = (setting: SettingName): string => textOf(appender, setting, host) ?? '';
  for (const setting of ['from', 'to', 'cc', 'bcc', 'replyTo'] as const) {
    const single = setting === 'from' || setting === 'replyTo';
    const value = single ? text(setting) : recipientsOf(appender, setting, host);
    if (value === '' && (setting === 'from' || setting === 'to'))
      return { setting, reason: `its mail has no ${setting} address` };
    if (value === '' || (single ? isMailAddress(value) : isMailAddressList(value))) continue;
    const hint = !single && value.includes(';') ? ' (separate addresses with commas)' : '';
    return { setting, reason: `.NET refuses "${value}" as the ${setting} address${hint}` };
  }

  if (!isMono(host) && /[\r\n]/.test(text('subject')))
    return { setting: 'subject', reason: '.NET refuses a subject with a line break' };
  if (text('smtpHost') || (host.runtime === 'netfx' && host.hasMailSettings)) return undefined;
  const unless = host.runtime === 'netfx' ? ", unless the application's <mailSettings> name one" : '';
  return { setting: 'smtpHost', reason: `it has no smtpHost${unless}` };
}
