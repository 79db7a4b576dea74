/* eslint-disable @typescript-eslint/explicit-function-return-type -- The names of the settings must be inferred. */
import type { Starter, TypeInfo, ValueType } from '../schema';
import { BOOLEAN, COMMON, flags, internal, patternLayout, sequence, setting, TEXT, values } from './builders';
import { APPENDER_SETTINGS, MAPPED_LEVEL, mappings } from './shared-settings';

const TARGET = setting(
  'target',
  'Stream',
  { kind: 'text', choices: ['Console.Out', 'Console.Error'] },
  'Console.Error writes to standard error; anything else to standard output.',
  { ...COMMON, default: 'Console.Out' },
);

const CONSOLE_COLOUR = sequence(
  'Black DarkBlue DarkGreen DarkCyan DarkRed DarkMagenta DarkYellow Gray DarkGray Blue Green Cyan Red Magenta Yellow White',
);
const WINDOWS_COLOUR = flags({ Blue: 1, Green: 2, Cyan: 3, Red: 4, Purple: 5, Yellow: 6, White: 7, HighIntensity: 8 });
const ANSI_COLOUR = sequence('Black Red Green Yellow Blue Magenta Cyan White');
const ANSI_EFFECTS = flags(
  {
    Bright: 1,
    Dim: 2,
    Underscore: 4,
    Blink: 8,
    Reverse: 16,
    Hidden: 32,
    Strikethrough: 64,
    Light: 128,
  },
  { Light: 'hasLightColours' },
);

interface ColouredConsole<Name extends string> extends Pick<
  TypeInfo,
  'name' | 'label' | 'help' | 'requires' | 'needsOs' | 'checksOsAtStart'
> {
  colour: ValueType;
  defaultColour?: string;
  entrySettings: TypeInfo<Name>['settings'];
}

const mapping = (level: string, foreColor: string): Starter => ({
  name: 'mapping',
  children: values({ level, foreColor }),
});

/** The appender, and the type of its `<mapping>` entries. */
function colouredConsole<Name extends string>({
  colour,
  defaultColour,
  entrySettings,
  ...type
}: ColouredConsole<Name>) {
  const entry = `${type.name}+LevelColors`;
  const extras = { ...COMMON, default: defaultColour };
  return [
    {
      ...type,
      role: 'appender',
      traits: ['needsLayout'],
      settings: [TARGET, mappings(entry, 'Colours', 'Each gives the colours from one level up.'), ...APPENDER_SETTINGS],
      starters: [mapping('WARN', 'Yellow'), mapping('ERROR', 'Red'), patternLayout()],
    },
    {
      name: entry,
      label: 'Colours of a level',
      help: 'The colours of events from one level up.',
      role: 'entry',
      requires: type.requires,
      settings: [
        MAPPED_LEVEL,
        setting('foreColor', 'Text', colour, 'The colour of the text.', extras),
        setting('backColor', 'Background', colour, 'The colour behind the text.', extras),
        ...entrySettings,
      ],
      starters: values({ level: 'INFO', foreColor: 'Green' }),
    },
  ] satisfies TypeInfo[];
}

export const CONSOLE_TYPES = [
  {
    name: 'log4net.Appender.ConsoleAppender',
    label: 'Console',
    help: 'Writes to standard output or standard error: a terminal, or the log of a container.',
    role: 'appender',
    traits: ['needsLayout'],
    settings: [TARGET, ...APPENDER_SETTINGS],
    starters: [patternLayout()],
  },
  ...colouredConsole({
    name: 'log4net.Appender.ManagedColoredConsoleAppender',
    label: 'Coloured console',
    help: 'Writes to the console in a colour for each level, on any system.',
    requires: 'hasManagedColours',
    colour: CONSOLE_COLOUR,
    entrySettings: (['hasForeColor', 'hasBackColor'] as const).map((name) =>
      internal(name, BOOLEAN, { requires: 'exposesColourFields' }),
    ),
  }),
  ...colouredConsole({
    name: 'log4net.Appender.ColoredConsoleAppender',
    label: 'Windows coloured console',
    help: 'Writes in colour through the Windows console API.',
    requires: 'hasFrameworkAppenders',
    needsOs: 'windows',
    checksOsAtStart: true,
    colour: WINDOWS_COLOUR,
    defaultColour: '0',
    entrySettings: [internal('combinedColor', undefined, { requires: 'exposesColourFields' })],
  }),
  ...colouredConsole({
    name: 'log4net.Appender.AnsiColorTerminalAppender',
    label: 'ANSI terminal',
    help: 'Writes to the console with ANSI colour codes, also when the output is redirected.',
    colour: ANSI_COLOUR,
    defaultColour: 'Black',
    entrySettings: [
      setting('attributes', 'Effects', ANSI_EFFECTS, 'Further effects; Light brightens both colours.', {
        default: '0',
      }),
      internal('combinedColor', TEXT, { requires: 'exposesColourFields' }),
    ],
  }),
] satisfies TypeInfo[];
