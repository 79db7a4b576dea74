import type { Behaviour } from './behaviours/behaviours';

export interface PatternPreset {
  label: string;
  pattern: string;
  /** Only the builds with this behaviour have its converters. */
  requires?: Behaviour;
}

export const LAYOUT_PRESETS: readonly PatternPreset[] = [
  { label: 'Standard', pattern: '%date [%thread] %-5level %logger - %message%newline' },
  { label: 'Short', pattern: '%date{HH:mm:ss} %-5level %logger - %message%newline' },
  { label: 'Level and message', pattern: '%-5level %message%newline' },
  { label: 'Message only', pattern: '%message%newline' },
  { label: 'Aligned columns', pattern: '%date %-5level %-30.30logger %message%newline' },
  {
    label: 'UTC, with the machine',
    pattern: '%utcdate{o} %property{log4net:HostName} %level %logger %message%newline',
  },
  { label: 'With the caller (slow)', pattern: '%date %-5level %type{1}.%method:%line - %message%newline' },
];

export const PATH_PRESETS: readonly PatternPreset[] = [
  { label: 'A file for each process', pattern: 'logs/app-%processid.log' },
  { label: 'A file for each machine', pattern: 'logs/%property{log4net:HostName}.log' },
  { label: 'Named after the day of the start', pattern: 'logs/%date{yyyy-MM-dd}.log' },
  {
    label: "In the user's application data",
    pattern: '%envFolderPath{LocalApplicationData}/MyApp/app.log',
    requires: 'hasFolderConverter',
  },
];
