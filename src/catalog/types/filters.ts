import type { SettingInfo, TypeInfo } from '../schema';
import { BOOLEAN, choice, COMMON, integer, internal, LEVEL, object, setting, text, TEXT } from './builders';

const acceptOnMatch = (
  help = 'Off denies an event that matches. Any other event goes on to the next filter.',
): SettingInfo<'acceptOnMatch'> =>
  setting('acceptOnMatch', 'Accept on a match', BOOLEAN, help, { ...COMMON, default: 'true' });

const TEXT_MATCH = [
  setting('stringToMatch', 'Contains', TEXT, 'Text to look for, in the same letter case.', COMMON),
  setting('regexToMatch', 'Matches', text('regex'), 'A .NET regular expression. It wins over the plain text.', COMMON),
  acceptOnMatch(),
  setting(
    'matchTimeoutMillis',
    'Match timeout',
    integer({ min: 0, unit: 'ms' }),
    'How long the expression may run; 0 sets no limit.',
    {
      default: '50',
      requires: 'hasRegexTimeout',
    },
  ),
  setting(
    'timeoutDecision',
    'After a timeout',
    choice({ Neutral: 0, Accept: 1, Deny: -1 }),
    'The answer when the expression takes too long.',
    {
      default: 'Neutral',
      requires: 'hasRegexTimeout',
    },
  ),
];

const KEY = setting('key', 'Property', TEXT, 'The name of the property to look in.', COMMON);

function filter<Settings extends SettingInfo[]>(
  name: string,
  label: string,
  help: string,
  settings: Settings,
): TypeInfo<Settings[number]['name'] | 'next'> {
  return {
    name: `log4net.Filter.${name}`,
    label,
    help,
    role: 'filter',
    settings: [...settings, internal('next', object('filter'))],
  };
}

/** No filter has starter settings: any value would be a guess that changes what is logged. */
export const FILTER_TYPES = [
  filter('LevelRangeFilter', 'Level range', 'Denies events outside a range of levels.', [
    setting('levelMin', 'From', LEVEL, 'Events below this level are denied.', COMMON),
    setting('levelMax', 'To', LEVEL, 'Events above this level are denied.', COMMON),
    acceptOnMatch('Off lets an event in the range go on to the next filter.'),
  ]),
  filter('LevelMatchFilter', 'One level', 'Accepts or denies the events of exactly one level.', [
    setting('levelToMatch', 'Level', LEVEL, 'Levels of the same value match too.', COMMON),
    acceptOnMatch(),
  ]),
  filter('StringMatchFilter', 'Message text', 'Accepts or denies events by what their message contains.', TEXT_MATCH),
  filter('LoggerMatchFilter', 'Logger name', "Accepts or denies events by how their logger's name starts.", [
    setting('loggerToMatch', 'Starts with', TEXT, 'A plain prefix: Shop also matches Shopping.', COMMON),
    acceptOnMatch(),
  ]),
  filter('PropertyFilter', 'Property', 'Accepts or denies events by the value of a context property.', [
    KEY,
    ...TEXT_MATCH,
  ]),
  filter('DenyAllFilter', 'Deny all', 'Denies every event that gets this far: the end of a list of what to keep.', []),
  filter('NdcFilter', 'Context stack', 'Accepts or denies events by the text of the NDC stack.', [
    ...TEXT_MATCH,
    { ...KEY, rank: undefined, default: 'NDC' },
  ]),
  filter('MdcFilter', 'Property (MDC)', 'The old name of the property filter.', [KEY, ...TEXT_MATCH]),
] satisfies TypeInfo[];
