import { hasBehaviour } from '../../catalog/behaviours';
import type { Level } from '../../catalog/schema';
import type { Component } from '../../config/model';
import { numberOf, settingOf } from '../../config/values';
import { equalsIgnoreCase, trim } from '../../dotnet/parsing';
import { AppendFailure } from '../failure';
import type { TextStyle } from '../trace';
import type { Appender } from './appender';
import { mappingOf } from './mapping';
import type { Sink } from './sink';

type Effect = NonNullable<TextStyle['effects']>[number];

/** In the order of the `attributes` flags, with their ANSI codes. */
const EFFECTS: [Effect, number][] = [
  ['bold', 1],
  ['dim', 2],
  ['underline', 4],
  ['blink', 5],
  ['reverse', 7],
  ['hidden', 8],
  ['strikethrough', 9],
];
const LIGHT = 128;
const RESET = '\x1b[0m';

/** Windows counts blue, green, red; ANSI counts red, green, blue. */
function fromWindowsColour(colour: number): number {
  return (colour & 0b1010) | ((colour & 1) << 2) | ((colour >> 2) & 1);
}

function consoleSink(
  appender: Appender,
  styleOf?: (level: Level) => TextStyle | undefined,
  encode?: (text: string, level: Level) => string,
): Sink {
  const destination = equalsIgnoreCase(trim(appender.text('target') ?? ''), 'Console.Error') ? 'stderr' : 'stdout';
  const stream = appender.world.channels[destination];
  const plain = { destination };
  return {
    append(event) {
      const text = appender.render(event);
      const style = styleOf?.(event.level);
      stream.append(encode ? encode(text, event.level) : text);
      appender.wrote(event, text, style ? { destination, style } : plain);
    },
  };
}

export function plainConsole(appender: Appender): Sink {
  return consoleSink(appender);
}

/** `unsetIsBlack`: the Win32 appender sets both colours, the managed one only those that the mapping names. */
export function colouredConsole(unsetIsBlack: boolean): (appender: Appender) => Sink {
  return (appender) => {
    const colour = (entry: Component, name: string): number | undefined =>
      unsetIsBlack || settingOf(entry, name) ? fromWindowsColour(numberOf(entry, name, appender.host)) : undefined;
    return consoleSink(
      appender,
      mappingOf(appender, (entry) => ({
        foreground: colour(entry, 'foreColor'),
        background: colour(entry, 'backColor'),
      })),
    );
  };
}

export function ansiConsole(appender: Appender): Sink {
  const { host } = appender;
  const mapping = mappingOf(appender, (entry) => {
    const [fore = 0, back = 0, flags = 0] = ['foreColor', 'backColor', 'attributes'].map((name) =>
      numberOf(entry, name, host),
    );
    const effects = EFFECTS.filter((_, bit) => flags & (1 << bit));
    const light = flags & LIGHT ? 1 : 0;
    const codes = [0, 30 + 60 * light + fore, 40 + 60 * light + back, ...effects.map(([, code]) => code)];
    const style = {
      foreground: fore + 8 * light,
      background: back + 8 * light,
      effects: effects.map(([name]) => name),
    };
    return { codes: `\x1b[${codes.join(';')}m`, style };
  });
  return consoleSink(
    appender,
    (level) => mapping(level)?.style,
    (text, level) => {
      const coloured = (mapping(level)?.codes ?? '') + text;
      if (coloured === '' && hasBehaviour(host, 'ansiFailsOnEmptyText'))
        throw new AppendFailure(`log4net ${host.log4net} fails on an empty text here`);
      // The reset goes before the line end, so that the background does not spill into the next line.
      const end = coloured.search(/(\r\n|\n\r|[\r\n]|)$/);
      return coloured.slice(0, end) + RESET + coloured.slice(end);
    },
  );
}
