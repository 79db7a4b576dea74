// The type check runs this test: it fails when a line that expects an error compiles.
import type { Host } from '../config/host';
import { flagOf, numberOf, settingOf, type Owner } from '../config/values';
import type { Appender } from './appenders/appender';

export function misspeltNamesDoNotCompile(appender: Appender, owner: Owner, host: Host, typedByUser: string): void {
  appender.number('bufferSize');
  // @ts-expect-error No type in the catalog has this setting.
  appender.number('buferSize');
  // @ts-expect-error No type in the catalog has this setting.
  appender.text('fiel');
  // @ts-expect-error An appender reads only names that the compiler can check.
  appender.flag(typedByUser);

  numberOf(owner, 'bufferSize', host);
  // @ts-expect-error No type in the catalog has this setting.
  numberOf(owner, 'buferSize', host);
  // @ts-expect-error One misspelt name among several is enough.
  flagOf(owner, host.os === 'linux' ? 'lossy' : 'losy', host);
  settingOf(owner, typedByUser);
}
