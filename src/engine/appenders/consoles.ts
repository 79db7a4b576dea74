import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { versionOf } from '../../catalog/releases';
import type { Level } from '../../catalog/schema';
import type { Component } from '../../config/model';
import { numberOf, settingOf } from '../../config/values';
import { equalsIgnoreCase, trim } from '../../dotnet/parsing';
import { AppendFailure } from '../failure';
import type { TextStyle } from '../trace';
import type { Appender, AppenderKinds } from './appender';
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
/** The flag of `attributes` that brightens both colours. */
const LIGHT = 128;
/** The ANSI codes of black text and of a black background. The other colours follow each. */
const ANSI_FOREGROUND = 30;
const ANSI_BACKGROUND = 40;
/** How far a bright colour is from the plain one, in ANSI codes and in a TextStyle. */
const ANSI_BRIGHT = 60;
const STYLE_BRIGHT = 8;
const RESET = '\x1b[0m';

/**
 * The bits of a Windows colour are blue, green and red, and those of an ANSI colour red, green and blue, so two swap.
 */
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

/** With `unsetIsBlack`, a colour that a mapping leaves out is black. Otherwise it stays as the console has it. */
function colouredConsole({ unsetIsBlack }: { unsetIsBlack: boolean }): (appender: Appender) => Sink {
  return (appender) => {
    const colour = (entry: Component, name: 'foreColor' | 'backColor'): number | undefined =>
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

function ansiConsole(appender: Appender): Sink {
  const { host } = appender;
  const mapping = mappingOf(appender, (entry) => {
    const fore = numberOf(entry, 'foreColor', host);
    const back = numberOf(entry, 'backColor', host);
    const flags = numberOf(entry, 'attributes', host);
    const effects = EFFECTS.filter((_, bit) => flags & (1 << bit));
    const light = flags & LIGHT ? 1 : 0;
    const codes = [
      0,
      ANSI_FOREGROUND + ANSI_BRIGHT * light + fore,
      ANSI_BACKGROUND + ANSI_BRIGHT * light + back,
      ...effects.map(([, code]) => code),
    ];
    const style = {
      foreground: fore + STYLE_BRIGHT * light,
      background: back + STYLE_BRIGHT * light,
      effects: effects.map(([name]) => name),
    };
    return { codes: `\x1b[${codes.join(';')}m`, style };
  });
  const failsOnEmptyText = hasBehaviour(host, 'ansiFailsOnEmptyText');
  return consoleSink(
    appender,
    (level) => mapping(level)?.style,
    (text, level) => {
      const coloured = (mapping(level)?.codes ?? '') + text;
      if (coloured === '' && failsOnEmptyText)
        throw new AppendFailure(`log4net ${versionOf(host.log4net)} fails on an empty text here`);
      // The reset goes before the line end, so that the background does not spill into the next line.
      const end = coloured.search(/(\r\n|\n\r|[\r\n]|)$/);
      return coloured.slice(0, end) + RESET + coloured.slice(end);
    },
  );
}

export const CONSOLE_KINDS: AppenderKinds = {
  ConsoleAppender: { medium: 'console', start: consoleSink },
  ManagedColoredConsoleAppender: { medium: 'console', start: colouredConsole({ unsetIsBlack: false }) },
  ColoredConsoleAppender: { medium: 'console', start: colouredConsole({ unsetIsBlack: true }) },
  AnsiColorTerminalAppender: { medium: 'console', start: ansiConsole },
};
