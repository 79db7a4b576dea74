import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { shortName } from '../../catalog/catalog';
import type { Component } from '../../config/model';
import { notSimulated } from '../../config/pattern-parts';
import { formatPatternString } from '../../config/pattern-string';
import { flagOf, textOf } from '../../config/values';
import { escapeLoneSurrogates } from '../escapes';
import type { LayoutContext, Print } from './converters';
import { compilePattern, type CompiledPattern } from './pattern';
import { log4jLayout, xmlFlushes, xmlLayout } from './xml';

export interface Layout {
  /** The layout's own text. */
  print: Print;
  /** What an appender writes: that text, and the exception when the layout leaves it out. */
  render: Print;
  /** .NET's XML writer flushes the file after each event, whatever `immediateFlush` says. */
  flushes: boolean;
  header(): string;
  footer(): string;
}

function printerOf(layout: Component, kind: string | undefined, context: LayoutContext): CompiledPattern {
  const { newline, host } = context.world;
  const plain = (print: Print): CompiledPattern => ({ print, printsException: false });
  switch (kind) {
    case 'PatternLayout':
    case 'DynamicPatternLayout':
      return compilePattern(textOf(layout, 'conversionPattern', host) ?? '', layout, context);
    case 'SimpleLayout':
      return plain((event) => `${event.level.displayName} - ${event.message}${newline}`);
    case 'ExceptionLayout':
      return plain((event) => event.exceptionText() ?? '');
    case 'XmlLayout':
      return plain(xmlLayout(layout, host));
    case 'XmlLayoutSchemaLog4j':
      return plain(log4jLayout(layout, host));
    default:
      return { print: () => notSimulated(shortName(layout.typeName)) + newline, printsException: true };
  }
}

export function compileLayout(layout: Component, context: LayoutContext): Layout {
  const { world } = context;
  const { host } = world;
  const kind = layout.type && shortName(layout.type.name);
  const { print, printsException, surrogates } = printerOf(layout, kind, context);
  const addsException = !printsException && flagOf(layout, 'ignoresException', host);
  const escapes = hasBehaviour(host, 'escapesLoneSurrogates');
  const render: Print = (event) => {
    const exception = addsException && event.exceptionText();
    const text = print(event);
    const whole = exception ? text + exception + world.newline : text;
    const mayHaveSurrogate = Boolean(exception) || (surrogates?.seen ?? true);
    return escapes && mayHaveSurrogate ? escapeLoneSurrogates(whole) : whole;
  };
  const headerOrFooter = (name: 'header' | 'footer') => (): string => {
    const text = textOf(layout, name, host) ?? '';
    if (kind !== 'DynamicPatternLayout') return text;
    const { globalProperties, threadProperties, logicalProperties } = world.caller;
    const properties = new Map([...globalProperties, ...threadProperties, ...logicalProperties]);
    return formatPatternString(text, undefined, {
      host,
      now: world.now,
      properties,
      namedDates: world.namedDates,
      lookups: [],
      error: context.complain,
      fail: context.complain,
    });
  };
  return {
    print,
    render,
    flushes: kind?.startsWith('Xml') === true && xmlFlushes(layout, kind, host),
    header: headerOrFooter('header'),
    footer: headerOrFooter('footer'),
  };
}
