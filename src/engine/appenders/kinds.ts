import type { AppenderConfig } from '../../config/model';
import { shortNameOf } from '../../config/values';
import type { AppenderKind, AppenderKinds } from './appender';
import { CONSOLE_KINDS } from './consoles';
import { DATABASE_KINDS } from './database';
import { DIAGNOSTIC_KINDS } from './diagnostics';
import { FILE_KINDS } from './file';
import { foreign, FORWARDING_KINDS } from './forwarding';
import { MAIL_KINDS } from './mail';
import { NETWORK_KINDS } from './network';
import { ROLLING_KINDS } from './rolling';
import { SYSLOG_KINDS } from './syslog';

/** Each family of appenders lists its own types beside their sinks. */
const BUILT_IN_KINDS: AppenderKinds = {
  ...CONSOLE_KINDS,
  ...FILE_KINDS,
  ...ROLLING_KINDS,
  ...FORWARDING_KINDS,
  ...MAIL_KINDS,
  ...DATABASE_KINDS,
  ...DIAGNOSTIC_KINDS,
  ...NETWORK_KINDS,
  ...SYSLOG_KINDS,
};

export function appenderKindOf(appender: AppenderConfig): AppenderKind {
  return BUILT_IN_KINDS[shortNameOf(appender)] ?? { medium: 'foreign', start: foreign };
}
