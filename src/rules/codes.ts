export type Severity = 'error' | 'warning' | 'hint';

export interface RuleInfo {
  /** The usual one. A fault that cannot bite, such as one in an unused appender, is only a hint. */
  severity: Severity;
  /** What happens. Markdown on one line. */
  summary: string;
}

const error = (summary: string): RuleInfo => ({ severity: 'error', summary });
const warning = (summary: string): RuleInfo => ({ severity: 'warning', summary });
const hint = (summary: string): RuleInfo => ({ severity: 'hint', summary });

/** Every diagnostic code. A released code keeps its name and its meaning. */
export const RULES = {
  'malformed-xml': error('The file is not well-formed XML, so nothing is configured.'),
  'no-log4net-element': error('There is no `<log4net>`, in lower case, so log4net stays off.'),
  'several-log4net-elements': error('log4net refuses a file with more than one `<log4net>`.'),
  'unknown-appender-ref': error('A reference names no appender. Letter case counts.'),
  'forwarding-cycle': error('Appenders forward in a circle, and the process dies while it reads the config.'),
  'unknown-type': error('A type name is missing, or is a slip for a built-in one.'),
  'unknown-property': error('The type has no such setting, so log4net skips it.'),
  'invalid-value': error('A value does not fit its setting. This usually costs the whole appender.'),
  'unknown-level': error('A level is neither built in nor declared above its use.'),
  'fails-to-load': error(
    'Any other fault that log4net reports while it starts, such as a missing file or a bad regex.',
  ),
  'fails-to-write': error(
    'The appender starts, and fails when an event reaches it. A mail that .NET refuses is a warning.',
  ),
  'missing-layout': error('The appender needs a layout, and writes nothing without one.'),
  'lossy-without-evaluator': error('A lossy buffer with no evaluator never sends.'),
  'removed-in-version': error('The chosen version of log4net lacks the type or setting.'),
  'not-on-this-platform': error('The type or setting needs another system or runtime.'),
  'section-not-declared': warning(
    '.NET Framework refuses an App.config or Web.config that does not declare the section.',
  ),
  'config-sections-not-first': warning(
    '.NET Framework refuses an application config unless `<configSections>` comes first.',
  ),
  'unreadable-encoding': warning('The chosen runtime does not know the encoding that the file declares.'),
  'duplicate-appender-name': warning('Of two appenders with one name, only the first is ever used.'),
  'ignored-attribute': warning('log4net never reads the attribute.'),
  'setting-repeated': warning('A setting, a logger or root is given twice, and the last one wins.'),
  'duplicate-output': warning('One event reaches one appender by two routes, and is written twice.'),
  'logger-reaches-nothing': warning(
    'A logger is switched on with no appender on its way, or a forwarder refers to none.',
  ),
  'wildcard-logger-name': warning(
    'Logger names and `loggerToMatch` have no wildcards; a name covers its children anyway.',
  ),
  'appender-gets-nothing': warning('No level of any logger gets through to the appender.'),
  'filter-chain-denies-nothing': warning(
    'A filter accepts what it matches, and so does the end of the chain with all the rest.',
  ),
  'unreachable-filter': warning('An earlier filter decides every event.'),
  'empty-level-range': warning('`levelMin` is above `levelMax`, so every event is denied.'),
  'misread-converter': warning('A name after `%` is not read as it was meant: `%msg` is `%m` and the text `sg`.'),
  'suspect-date-format': warning(
    'A date format mixes up months and minutes, lacks AM and PM, or uses letters that .NET does not know.',
  ),
  'unquoted-date-literal': warning('Letters of a word in a date format are taken for parts of the date.'),
  'no-line-break': warning('The events of a console or a file run together on one line.'),
  'backslash-escape': warning('`\\n` and its like are printed as typed.'),
  'pattern-needs-type': warning('A value has converters but not the PatternString type, so they stay as typed.'),
  'windows-style-variable': warning('`%NAME%` does not work as a variable; `${NAME}` does.'),
  'shared-file': warning('Two appenders write to one file without both using a lock that shares it.'),
  'rolling-discards-log': warning('With no backups, each roll throws the log away.'),
  'backup-limit-misses-dates': warning(
    'The backup limit counts within one date or one file name, so old files stay for ever.',
  ),
  'restart-overwrites-backups': warning('After a restart, log4net misses its own numbered files and writes over them.'),
  'fix-drops-field': warning('Something behind a buffer needs a field that `fix` does not keep.'),
  'backslash-in-path': warning('On Linux a backslash is part of a name, not a separator.'),
  'unused-appender': hint('Nothing refers to the appender, so it is never built.'),
  'foreign-type': hint('A type comes from another library. It is kept, but neither checked nor simulated.'),
  'not-simulated': hint('The studio cannot tell exactly what this part does.'),
  'slow-location-converter': hint("The caller's location costs a walk of the stack for each event."),
  'needs-host-value': hint('A variable, property or appSetting must be set before the config is read.'),
  'setting-has-no-effect': hint('Other settings, or the type, make this one idle.'),
  'suffix-after-extension': hint('Rolled files get their date or number after the extension.'),
  'buffer-delays-events': hint('Nothing is sent until the buffer overflows, and a crash loses what it holds.'),
  'secret-in-config': hint('A password or key stands in the file.'),
  'section-kept-elsewhere': hint('`configSource` names the file that holds the section. That is the one to open.'),
  'transform-fragment': hint('The file is an XDT transform. Only what the base file cannot settle is checked.'),
} as const satisfies Record<string, RuleInfo>;

export type Code = keyof typeof RULES;
