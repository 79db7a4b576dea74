import type { ConverterInfo } from './schema';

type Extras = Pick<ConverterInfo, 'option' | 'needsFix' | 'requires'>;

function converter(
  names: ConverterInfo['names'],
  stem: string,
  label: string,
  help: string,
  extras?: Extras,
): ConverterInfo {
  return { names, className: `${stem}PatternConverter`, label, help, ...extras };
}

const option = (help: string, ...examples: string[]): Extras => ({ option: { help, examples } });

const DATE_FORMAT = option(
  'A .NET date format, or ISO8601, ABSOLUTE or DATE.',
  'HH:mm:ss',
  'yyyy-MM-dd HH:mm:ss.fff',
  'ISO8601',
  'ABSOLUTE',
  'DATE',
  'o',
);
const LAST_PARTS = option('How many parts of the name to keep, from the right.', '1', '2');
const FRAMES: Extras = { ...option('How many callers to show.', '1', '3'), requires: 'hasStackTraceConverters' };
const LOCATION = { needsFix: 'LocationInfo' };

const NEWLINE_HELP = 'A line break: CRLF on Windows, LF on Linux.';
const LINE_END = option('DOS or UNIX, to fix the line end.', 'DOS', 'UNIX');
const LITERAL = converter(['literal'], 'Literal', 'Literal', 'Its option, as plain text.', option('The text.'));

const aspNet = (name: string, stem: string, what: string): ConverterInfo =>
  converter(
    [`aspnet-${name}`],
    `AspNet${stem}`,
    `ASP.NET ${name}`,
    `An item of ${what}. Outside a request it prints NOT AVAILABLE.`,
    {
      ...option('The key of the item.'),
      requires: 'hasAspNetConverters',
    },
  );

/** The converters of PatternLayout, the most used first. */
export const LAYOUT_CONVERTERS: readonly ConverterInfo[] = [
  converter(['date', 'd'], 'Date', 'Date', 'The local time of the event.', DATE_FORMAT),
  converter(['level', 'p'], 'Level', 'Level', 'The level of the event.'),
  converter(['logger', 'c'], 'Logger', 'Logger', 'The name of the logger.', LAST_PARTS),
  converter(['message', 'm'], 'Message', 'Message', 'The text that was logged.'),
  converter(['newline', 'n'], 'NewLine', 'Line break', NEWLINE_HELP, LINE_END),
  converter(['thread', 't'], 'Thread', 'Thread', "The thread's name, or its number when it has none.", {
    needsFix: 'ThreadName',
  }),
  converter(
    ['exception'],
    'Exception',
    'Exception',
    'The exception and a line break; the appender then does not add it again.',
    {
      ...option('One part of the exception.', 'message', 'stacktrace', 'source', 'targetsite', 'helplink'),
      needsFix: 'Exception',
    },
  ),
  converter(
    ['property', 'P', 'properties', 'X', 'mdc'],
    'Property',
    'Property',
    'A context property, or all of them.',
    {
      ...option('The name of the property.', 'log4net:HostName'),
      needsFix: 'Properties',
    },
  ),
  converter(['ndc', 'x'], 'Ndc', 'Context stack', 'The NDC stack, its entries separated by spaces.', {
    needsFix: 'Properties',
  }),
  converter(['utcdate', 'utcDate', 'UtcDate'], 'UtcDate', 'UTC date', 'The time of the event in UTC.', DATE_FORMAT),
  converter(['timestamp', 'r'], 'RelativeTime', 'Time since the start', 'Milliseconds since the application started.'),
  converter(['type', 'C', 'class'], 'TypeName', "Caller's class", 'The class that logged. Slow: it walks the stack.', {
    ...LAST_PARTS,
    ...LOCATION,
  }),
  converter(
    ['method', 'M'],
    'MethodLocation',
    "Caller's method",
    'The method that logged. Slow: it walks the stack.',
    LOCATION,
  ),
  converter(
    ['file', 'F'],
    'FileLocation',
    "Caller's file",
    'The source file that logged. Slow, and needs symbols.',
    LOCATION,
  ),
  converter(
    ['line', 'L'],
    'LineLocation',
    "Caller's line",
    'The source line that logged. Slow, and needs symbols.',
    LOCATION,
  ),
  converter(
    ['location', 'l'],
    'FullLocation',
    "Caller's location",
    'Class, method, file and line. Slow: it walks the stack.',
    LOCATION,
  ),
  converter(['stacktrace'], 'StackTrace', 'Callers', 'The methods that led to the call. Slow.', {
    ...FRAMES,
    ...LOCATION,
  }),
  converter(
    ['stacktracedetail'],
    'StackTraceDetail',
    'Callers in detail',
    'The methods that led to the call, with their parameters. Slow.',
    {
      ...FRAMES,
      ...LOCATION,
    },
  ),
  converter(['appdomain', 'a'], 'AppDomain', 'Application', 'The name of the application.', { needsFix: 'Domain' }),
  converter(['username', 'w'], 'UserName', 'Account', 'The account that the process runs as.'),
  converter(
    ['identity', 'u'],
    'Identity',
    'Signed-in user',
    "The name of the thread's principal; empty when there is none.",
    { needsFix: 'Identity' },
  ),
  LITERAL,
  aspNet('request', 'Request', "the request's parameters"),
  aspNet('session', 'Session', 'the session'),
  aspNet('context', 'Context', "the request's context"),
  aspNet('cache', 'Cache', "the application's cache"),
];

/** The converters of PatternString. It has no event to print from, and no one-letter names. */
export const STRING_CONVERTERS: readonly ConverterInfo[] = [
  converter(['date'], 'Date', 'Date', 'The local time when the value is made.', DATE_FORMAT),
  converter(
    ['utcdate', 'utcDate', 'UtcDate'],
    'UtcDate',
    'UTC date',
    'The time in UTC when the value is made.',
    DATE_FORMAT,
  ),
  converter(
    ['property'],
    'Property',
    'Property',
    'A context property, set before the config is read.',
    option('The name of the property.', 'log4net:HostName'),
  ),
  converter(
    ['env'],
    'Environment',
    'Environment variable',
    'An environment variable; empty when it is not set.',
    option('The name of the variable.'),
  ),
  converter(
    ['envFolderPath'],
    'EnvironmentFolderPath',
    'Special folder',
    "The path of one of the system's special folders.",
    {
      ...option(
        'A member of Environment.SpecialFolder.',
        'LocalApplicationData',
        'CommonApplicationData',
        'ApplicationData',
        'UserProfile',
      ),
      requires: 'hasFolderConverter',
    },
  ),
  converter(['appsetting', 'appSetting', 'AppSetting'], 'AppSetting', 'appSettings entry', 'An entry of appSettings.', {
    ...option('The key of the entry.'),
    requires: 'hasAppSettingConverter',
  }),
  converter(['processid'], 'ProcessId', 'Process id', 'The id of the process.'),
  converter(['appdomain'], 'AppDomain', 'Application', 'The name of the application.'),
  converter(['username'], 'UserName', 'Account', 'The account that the process runs as.'),
  converter(
    ['identity'],
    'Identity',
    'Signed-in user',
    "The name of the thread's principal; empty when there is none.",
  ),
  converter(
    ['random'],
    'RandomString',
    'Random text',
    'Random capitals and digits.',
    option('How many; 4 when unset.', '8'),
  ),
  converter(['newline'], 'NewLine', 'Line break', NEWLINE_HELP, LINE_END),
  LITERAL,
];
