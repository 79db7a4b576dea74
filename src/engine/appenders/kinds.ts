import { shortName } from '../../catalog/catalog';
import type { AppenderConfig } from '../../config/model';
import type { AppenderKind } from './appender';
import { ansiConsole, colouredConsole, plainConsole } from './consoles';
import { database } from './database';
import { aspNetTrace, debugString, eventLog, memory, traceListener } from './diagnostics';
import { plainFile } from './file';
import { bufferingForwarding, foreign, forwarding } from './forwarding';
import { smtp, smtpPickup } from './mail';
import { netSend, remoting, telnet, udp } from './network';
import { rollingFile } from './rolling';
import { blocked } from './sink';
import { localSyslog, remoteSyslog } from './syslog';

/** By each built-in type's short name. */
const APPENDER_KINDS: Readonly<Record<string, AppenderKind>> = {
  ConsoleAppender: { medium: 'console', start: plainConsole },
  ManagedColoredConsoleAppender: { medium: 'console', start: colouredConsole(false) },
  ColoredConsoleAppender: { medium: 'console', start: colouredConsole(true) },
  AnsiColorTerminalAppender: { medium: 'console', start: ansiConsole },
  FileAppender: { medium: 'file', start: plainFile },
  RollingFileAppender: { medium: 'file', start: rollingFile },
  TextWriterAppender: { medium: 'text', start: () => blocked('only code can give it a writer') },
  ForwardingAppender: { medium: 'forwarding', start: forwarding },
  BufferingForwardingAppender: { medium: 'forwarding', start: bufferingForwarding },
  MemoryAppender: { medium: 'entries', start: memory },
  SmtpAppender: { medium: 'mail', start: smtp },
  SmtpPickupDirAppender: { medium: 'mail', start: smtpPickup },
  AdoNetAppender: { medium: 'rows', start: database },
  TraceAppender: { medium: 'text', start: traceListener(true) },
  DebugAppender: { medium: 'text', start: traceListener(false) },
  OutputDebugStringAppender: { medium: 'text', start: debugString },
  AspNetTraceAppender: { medium: 'entries', start: aspNetTrace },
  EventLogAppender: { medium: 'entries', start: eventLog },
  UdpAppender: { medium: 'messages', start: udp },
  RemoteSyslogAppender: { medium: 'messages', start: remoteSyslog },
  LocalSyslogAppender: { medium: 'messages', start: localSyslog },
  TelnetAppender: { medium: 'text', start: telnet },
  RemotingAppender: { medium: 'entries', start: remoting },
  NetSendAppender: { medium: 'messages', start: netSend },
};

export function kindOf({ type }: AppenderConfig): AppenderKind {
  return APPENDER_KINDS[shortName(type?.name ?? '')] ?? { medium: 'foreign', start: foreign };
}
