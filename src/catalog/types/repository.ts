import type { TypeInfo } from '../schema';
import { BOOLEAN, COMMON, integer, internal, LEVEL, object, sequence, setting, text, TEXT, values } from './builders';
import { PROPERTY_ENTRY } from './layouts';
import { INLINE_APPENDER } from './routing';

const LEVEL_ENTRY = 'log4net.Repository.Hierarchy.Hierarchy+LevelEntry';

/** What the children of `<log4net>` set, other than loggers, appenders and renderers. */
export const REPOSITORY = {
  name: 'log4net.Repository.Hierarchy.Hierarchy',
  label: 'Repository',
  help: 'The whole of log4net in one application.',
  role: 'entry',
  internal: true,
  settings: [
    setting('threshold', 'Threshold', LEVEL, 'No logger logs anything below this level.', {
      ...COMMON,
      default: 'ALL',
    }),
    setting(
      'level',
      'Custom levels',
      object('entry', LEVEL_ENTRY),
      'Each adds or changes a level, for the elements below it.',
      {
        ...COMMON,
        repeats: true,
      },
    ),
    setting(
      'property',
      'Properties',
      object('entry', PROPERTY_ENTRY),
      'Values for code to read; layouts do not see them.',
      { repeats: true, requires: 'hasRepositoryProperties' },
    ),
    setting('loggerFactory', 'Logger factory', object('loggerFactory'), 'Creates the logger objects.', {
      default: 'log4net.Repository.Hierarchy.DefaultLoggerFactory',
    }),
    internal('name', TEXT),
    internal('configured', BOOLEAN),
    internal('emittedNoAppenderWarning', BOOLEAN),
    internal('configurationMessages', undefined, { requires: 'hasConfigurationMessages' }),
  ],
} satisfies TypeInfo;

/** What the children of `<logger>` and `<root>` set, other than references. */
export const LOGGER = {
  name: 'log4net.Repository.Hierarchy.Logger',
  label: 'Logger',
  help: 'A named source of events.',
  role: 'entry',
  internal: true,
  settings: [
    setting(
      'level',
      'Level',
      LEVEL,
      'Events below this level are not logged, here or in loggers that inherit it.',
      COMMON,
    ),
    setting('additivity', 'Additivity', BOOLEAN, "Off keeps events from the ancestors' appenders.", {
      ...COMMON,
      default: 'true',
    }),
    INLINE_APPENDER,
    internal('parent'),
    internal('hierarchy'),
  ],
} satisfies TypeInfo;

export const SUPPORT_TYPES = [
  {
    name: LEVEL_ENTRY,
    label: 'Custom level',
    help: 'A level of your own, or a new value or display name for a built-in one.',
    role: 'entry',
    settings: [
      setting('name', 'Name', TEXT, 'Letter case does not matter.', COMMON),
      setting(
        'value',
        'Value',
        integer(),
        'Its rank: INFO is 40000 and WARN 60000. -1 keeps the value of a known level.',
        {
          ...COMMON,
          default: '-1',
        },
      ),
      setting('displayName', 'Printed as', TEXT, 'What layouts print; unset, the name.'),
    ],
    starters: values({ name: 'AUDIT', value: '45000' }),
  },
  {
    name: 'log4net.Util.WindowsSecurityContext',
    label: 'Windows account',
    help: 'Works as another Windows account. The studio keeps it, and simulates no permissions.',
    role: 'securityContext',
    requires: 'hasWindowsSecurityContext',
    settings: [
      setting('credentials', 'Work as', sequence('User Process'), "The account given here, or the process's own.", {
        ...COMMON,
        default: 'User',
      }),
      setting('userName', 'User name', TEXT, 'The account.', COMMON),
      setting('domainName', 'Domain', TEXT, "Unset, the machine's name.", COMMON),
      setting('password', 'Password', text('secret'), "The account's password.", COMMON),
    ],
    starters: values({ credentials: 'Process' }),
  },
  {
    name: 'log4net.Util.OnlyOnceErrorHandler',
    label: 'First error only',
    help: "Reports an appender's first failure to the internal log, and no later one.",
    role: 'errorHandler',
    settings: [
      internal('enabledDateUtc', undefined, { requires: 'exposesErrorHandlerState' }),
      internal(
        'errorCode',
        sequence(
          'GenericFailure WriteFailure FlushFailure CloseFailure FileOpenFailure MissingLayout AddressParseFailure',
        ),
        {
          requires: 'exposesErrorHandlerState',
        },
      ),
      internal('errorMessage', TEXT, { requires: 'exposesErrorHandlerState' }),
      internal('exception', undefined, { requires: 'exposesErrorHandlerState' }),
      internal('isEnabled', BOOLEAN, { requires: 'exposesErrorHandlerState' }),
    ],
  },
  {
    name: 'log4net.ObjectRenderer.DefaultRenderer',
    label: 'Default renderer',
    help: 'Prints collections item by item, and anything else by its ToString.',
    role: 'renderer',
    settings: [],
  },
  {
    name: 'log4net.Repository.Hierarchy.DefaultLoggerFactory',
    label: 'Default',
    help: 'Creates plain loggers.',
    role: 'loggerFactory',
    requires: 'hasPublicLoggerFactory',
    settings: [],
  },
] satisfies TypeInfo[];
