import type { EventSpec, Step } from '../engine/scenario';

// Lessons and examples are written with these. Every value is our own, so nothing is escaped.

export function element(name: string, attributes: Record<string, string>, ...children: string[]): string {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(' ');
  if (children.length === 0) return `<${start} />`;
  return `<${start}>\n${children.join('\n').replace(/^(?=.)/gm, '  ')}\n</${name}>`;
}

export const comment = (text: string): string => `<!-- ${text} -->`;

export const set = (name: string, value: string | number | boolean): string => element(name, { value: String(value) });

export const refs = (...names: string[]): string[] => names.map((ref) => element('appender-ref', { ref }));

export const layout = (pattern = '%-5level %logger - %message%newline'): string =>
  element('layout', { type: 'log4net.Layout.PatternLayout' }, set('conversionPattern', pattern));

export const filter = (kind: string, ...settings: string[]): string =>
  element('filter', { type: `log4net.Filter.${kind}Filter` }, ...settings);

export const containing = (text: string, ...settings: string[]): string =>
  filter('StringMatch', set('stringToMatch', text), ...settings);

export const evaluator = (level: string): string =>
  element('evaluator', { type: 'log4net.Core.LevelEvaluator' }, set('threshold', level));

export const appender = (name: string, kind: string, ...settings: string[]): string =>
  element('appender', { name, type: `log4net.Appender.${kind}Appender` }, ...settings);

export const consoleWith = (...settings: string[]): string => appender('Console', 'Console', ...settings, layout());

export const fileWith = (name: string, path: string, ...settings: string[]): string =>
  appender(name, 'File', set('file', path), ...settings, layout());

export const mailWith = (...settings: string[]): string =>
  appender(
    'Mail',
    'Smtp',
    set('to', 'ops@example.com'),
    set('from', 'shop@example.com'),
    set('subject', 'Shop error'),
    set('smtpHost', 'mail.example.com'),
    ...settings,
    layout(),
  );

export const root = (level: string, ...appenders: string[]): string =>
  element('root', {}, set('level', level), ...refs(...appenders));

export const logger = (name: string, level: string, ...appenders: string[]): string =>
  element('logger', { name }, set('level', level), ...refs(...appenders));

/** A logger that hands nothing on to its parents. */
export const loggerApart = (name: string, level: string, ...appenders: string[]): string =>
  element('logger', { name, additivity: 'false' }, set('level', level), ...refs(...appenders));

export const configWith = (attributes: Record<string, string>, ...parts: string[]): string =>
  `${element('log4net', attributes, parts.join('\n\n'))}\n`;

export const config = (...parts: string[]): string => configWith({}, ...parts);

export const log = (level: string, name: string, message: string, more?: Partial<EventSpec>): Step => ({
  log: { logger: name, level, message, ...more },
});
