/* eslint-disable @typescript-eslint/explicit-function-return-type -- The names of the settings must be inferred. */
import type { SettingInfo, TextUse, TypeInfo } from '../schema';
import {
  BOOLEAN,
  COMMON,
  object,
  PATTERN_LAYOUT,
  patternLayout,
  setting,
  text,
  TEXT,
  TYPE_NAME,
  values,
} from './builders';

const CONVERTER = 'log4net.Util.ConverterInfo';
export const PROPERTY_ENTRY = 'log4net.Util.PropertyEntry';

function commonLayoutSettings(ignoresException: boolean, use: TextUse = 'multiline') {
  return [
    setting('header', 'Header', text(use), 'Written each time that a file is opened, and at the top of a mail.'),
    setting('footer', 'Footer', text(use), 'Written each time that a file is closed, and at the end of a mail.'),
    setting(
      'ignoresException',
      'Add the exception',
      BOOLEAN,
      "On, the appender writes the exception after the layout's text.",
      {
        default: String(ignoresException),
      },
    ),
  ];
}

const CONVERTERS = setting(
  'converter',
  'Custom converters',
  object('entry', CONVERTER),
  'Each gives a name to a converter class.',
  {
    repeats: true,
  },
);

const PATTERN = setting(
  'conversionPattern',
  'Pattern',
  text('pattern'),
  'Text with converters such as %level and %message.',
  {
    ...COMMON,
    default: '%message%newline',
  },
);

const XML_SETTINGS = [
  setting('locationInfo', "Caller's location", BOOLEAN, 'Adds class, method, file and line, which is slow.', {
    ...COMMON,
    default: 'false',
  }),
  setting('invalidCharReplacement', 'Replacement', TEXT, 'Stands for a character that XML cannot hold.', {
    default: '?',
    requires: 'hasXmlEscaping',
  }),
  ...commonLayoutSettings(false),
];

function layout<Settings extends SettingInfo[]>(
  name: string,
  label: string,
  help: string,
  settings: Settings,
  role: TypeInfo['role'] = 'layout',
): TypeInfo<Settings[number]['name']> {
  return { name: `log4net.Layout.${name}`, label, help, role, settings };
}

export const LAYOUT_TYPES = [
  {
    name: PATTERN_LAYOUT,
    label: 'Pattern',
    help: 'Prints each event by a pattern.',
    role: 'layout',
    settings: [PATTERN, ...commonLayoutSettings(true), CONVERTERS],
    starters: patternLayout().children,
  },
  {
    ...layout(
      'DynamicPatternLayout',
      'Pattern with a live header',
      'A pattern layout whose header and footer are patterns too.',
      [PATTERN, ...commonLayoutSettings(true, 'patternString'), CONVERTERS],
    ),
    requires: 'hasDynamicPatternLayout',
    starters: patternLayout().children,
  },
  layout('SimpleLayout', 'Simple', 'Prints the level, a dash and the message.', commonLayoutSettings(true)),
  layout('ExceptionLayout', 'Exception', 'Prints the exception alone.', commonLayoutSettings(false)),
  {
    ...layout('XmlLayout', 'XML', 'Prints each event as an XML element.', [
      ...XML_SETTINGS,
      setting('prefix', 'Prefix', TEXT, 'The namespace prefix of the elements.', { default: 'log4net' }),
      setting('base64EncodeMessage', 'Message as Base64', BOOLEAN, 'Keeps characters that XML cannot hold.', {
        default: 'false',
        requires: 'hasXmlEscaping',
      }),
      setting('base64EncodeProperties', 'Properties as Base64', BOOLEAN, 'Keeps characters that XML cannot hold.', {
        default: 'false',
        requires: 'hasXmlEscaping',
      }),
    ]),
    starters: [{ name: 'prefix', value: '', requires: 'xmlFailsOnPrefix' }],
  },
  {
    ...layout('XmlLayoutSchemaLog4j', 'XML for log4j', "Prints each event in log4j's XML, which many viewers read.", [
      ...XML_SETTINGS,
      setting('version', 'Version', { kind: 'text', choices: ['1.2'] }, 'Only 1.2 is accepted.', { default: '1.2' }),
    ]),
    failsWith: 'log4jLayoutFails',
  },
  layout('RawTimeStampLayout', 'Local time', "The event's local time as a date value.", [], 'rawLayout'),
  layout('RawUtcTimeStampLayout', 'UTC time', "The event's time in UTC as a date value.", [], 'rawLayout'),
  {
    ...layout(
      'RawPropertyLayout',
      'Property',
      'The value of a context property, or NULL.',
      [setting('key', 'Property', TEXT, 'The name of the property.', COMMON)],
      'rawLayout',
    ),
    starters: values({ key: 'user' }),
  },
  {
    name: 'log4net.Util.PatternString',
    label: 'Pattern string',
    help: 'Makes a value from the date, the environment or a global property, once, when the config is read.',
    role: 'patternString',
    settings: [
      setting(
        'conversionPattern',
        'Pattern',
        text('patternString'),
        'Text with converters such as %date and %env.',
        COMMON,
      ),
      CONVERTERS,
    ],
  },
  {
    name: CONVERTER,
    label: 'Custom converter',
    help: 'Lets patterns use a converter class under a name.',
    role: 'entry',
    settings: [
      setting('name', 'Name', TEXT, 'What follows the % in a pattern.', COMMON),
      setting('type', 'Class', TYPE_NAME, 'The converter class, with its assembly.', COMMON),
      setting('property', 'Properties', object('entry', PROPERTY_ENTRY), 'Values for the converter to read.', {
        repeats: true,
        requires: 'hasConverterProperties',
      }),
    ],
    starters: values({ name: 'custom', type: 'MyApp.CustomConverter, MyApp' }),
  },
  {
    name: PROPERTY_ENTRY,
    label: 'Property',
    help: 'A name with a value.',
    role: 'entry',
    settings: [
      setting('key', 'Name', TEXT, 'The name of the property.', COMMON),
      setting('value', 'Value', TEXT, 'Its value.', COMMON),
    ],
    starters: values({ key: 'name', value: 'value' }),
  },
] satisfies TypeInfo[];
