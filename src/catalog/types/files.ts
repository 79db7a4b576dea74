import type { SettingInfo, TypeInfo } from '../schema';
import {
  BOOLEAN,
  COMMON,
  ENCODING,
  integer,
  internal,
  object,
  patternLayout,
  sequence,
  setting,
  text,
  values,
} from './builders';
import { APPENDER_SETTINGS, IMMEDIATE_FLUSH, SECURITY_CONTEXT } from './shared-settings';

const FILE_APPENDER = 'log4net.Appender.FileAppender';
export const ROLLING_APPENDER = 'log4net.Appender.RollingFileAppender';

const LOCK_TIMEOUT = setting(
  'lockTimeoutMillis',
  'Lock timeout',
  integer({ min: -1, unit: 'ms' }),
  'How long to wait for another process; -1 waits for ever.',
  { default: '10000', requires: 'hasLockTimeout' },
);

const FILE = setting(
  'file',
  'File',
  text('path'),
  "A relative path starts at the application's base directory.",
  COMMON,
);

const WRITER_SETTINGS = [IMMEDIATE_FLUSH, ...APPENDER_SETTINGS, internal('writer'), internal('quietWriter')];

const FILE_SETTINGS = [
  setting('appendToFile', 'Append', BOOLEAN, 'Off starts the file afresh each time that it is opened.', {
    default: 'true',
  }),
  setting(
    'encoding',
    'Encoding',
    ENCODING,
    "Unset: the system's code page on .NET Framework on Windows, else UTF-8 with no byte-order mark.",
  ),
  setting('lockingModel', 'Locking', object('lockingModel'), 'Whether others can write to the file meanwhile.', {
    default: `${FILE_APPENDER}+ExclusiveLock`,
  }),
  SECURITY_CONTEXT,
  ...WRITER_SETTINGS,
];

const ROLLING_SETTINGS = [
  setting(
    'rollingStyle',
    'Roll by',
    sequence('Once Size Date Composite'),
    'Composite is by date and by size; Once is at each start.',
    {
      ...COMMON,
      default: 'Composite',
    },
  ),
  setting(
    'maximumFileSize',
    'Maximum size',
    text('size'),
    'A file of this size rolls before the next write. Takes KB, MB and GB.',
    {
      ...COMMON,
      default: '10MB',
    },
  ),
  setting('maxSizeRollBackups', 'Backups', integer(), 'Numbered files kept in one date period. 0 keeps none, -1 all.', {
    ...COMMON,
    default: '0',
  }),
  setting(
    'datePattern',
    'Date pattern',
    text('datePattern'),
    'Added to the name; its smallest unit sets how often the file rolls.',
    {
      default: '.yyyy-MM-dd',
    },
  ),
  setting(
    'staticLogFileName',
    'Fixed name',
    BOOLEAN,
    'Off puts the date or number in the name of the current file too.',
    {
      default: 'true',
    },
  ),
  setting(
    'preserveLogFileNameExtension',
    'Keep the extension',
    BOOLEAN,
    'Puts the date and number before the extension.',
    {
      default: 'false',
      requires: 'hasPreservedExtension',
    },
  ),
  setting(
    'countDirection',
    'Count direction',
    integer(),
    'Below 0, the newest backup is number 1; otherwise it has the highest number.',
    {
      default: '-1',
    },
  ),
  setting(
    'maxFileSize',
    'Maximum size in bytes',
    integer({ width: 'int64', unit: 'bytes' }),
    'The maximum size as a plain number.',
    {
      default: '10485760',
    },
  ),
  setting('dateTimeStrategy', 'Clock', object('dateStrategy'), 'Whether dates in names are local or UTC.', {
    default: `${ROLLING_APPENDER}+LocalDateTime`,
    requires: 'hasDateTimeStrategy',
  }),
  LOCK_TIMEOUT,
  internal('currentSizeRollBackups', integer(), { requires: 'exposesBackupCount' }),
];

function lockingModel<Settings extends SettingInfo[]>(
  name: string,
  label: string,
  help: string,
  ...settings: Settings
): TypeInfo<Settings[number]['name'] | 'currentAppender'> {
  return {
    name: `${FILE_APPENDER}+${name}`,
    label,
    help,
    role: 'lockingModel',
    settings: [...settings, internal('currentAppender')],
  };
}

function clock(name: string, label: string, help: string): TypeInfo<never> {
  return {
    name: `${ROLLING_APPENDER}+${name}`,
    label,
    help,
    role: 'dateStrategy',
    requires: 'hasDateTimeStrategy',
    settings: [],
  };
}

export const FILE_TYPES = [
  {
    name: ROLLING_APPENDER,
    label: 'Rolling file',
    help: 'Writes to a file, and starts a new one by size, by date or at each start.',
    role: 'appender',
    traits: ['needsLayout', 'writesFile'],
    requiredSetting: 'file',
    settings: [FILE, ...ROLLING_SETTINGS, ...FILE_SETTINGS],
    starters: [
      ...values({
        file: 'logs/{name}.log',
        rollingStyle: 'Size',
        maximumFileSize: '10MB',
        maxSizeRollBackups: '5',
        preserveLogFileNameExtension: 'true',
      }),
      patternLayout(),
    ],
  },
  {
    name: FILE_APPENDER,
    label: 'File',
    help: 'Writes to one file, which grows without a limit.',
    role: 'appender',
    traits: ['needsLayout', 'writesFile'],
    settings: [FILE, ...FILE_SETTINGS],
    starters: [...values({ file: 'logs/{name}.log' }), patternLayout()],
  },
  {
    name: 'log4net.Appender.TextWriterAppender',
    label: 'Text writer',
    help: 'Writes to a TextWriter that only code can give it.',
    role: 'appender',
    traits: ['needsLayout'],
    settings: WRITER_SETTINGS,
    internal: true,
  },
  lockingModel('ExclusiveLock', 'Exclusive', 'Keeps the file open. The fastest; nobody else can write to it.'),
  lockingModel(
    'MinimalLock',
    'Minimal',
    'Opens and closes the file for each event. Slow; others can write and delete between.',
  ),
  {
    ...lockingModel(
      'InterProcessLock',
      'Between processes',
      'Keeps the file open, and takes turns with other processes.',
      LOCK_TIMEOUT,
    ),
    requires: 'hasInterProcessLock',
  },
  {
    ...lockingModel('NoLock', 'None', 'Keeps the file open and lets others write, with no turns taken.'),
    requires: 'hasNoLock',
  },
  clock('LocalDateTime', 'Local time', "Rolls by the machine's time zone."),
  clock('UniversalDateTime', 'UTC', 'Rolls by UTC.'),
] satisfies TypeInfo[];
