import { lineage } from '../config/lookup';
import { outline } from '../project/csharp/outline/outline';
import type { LoggerFact } from '../project/model';
import type { Range } from '../xml/range';
import { takesLoggerName } from './complete-values';
import type { ScannedConfig } from './source';
import { spotAt } from './spot';

/** The logger's name at the cursor: that of a `<logger>`, or the one that a filter matches. */
export function loggerNameAt(source: ScannedConfig, offset: number): string | undefined {
  const spot = spotAt(source, offset);
  return spot?.kind === 'value' && takesLoggerName(source, spot) ? spot.value : undefined;
}

/** The project's loggers that have this name, or else those below it. A package's loggers have no code to show. */
export function loggersNamed(name: string, loggers: readonly LoggerFact[]): LoggerFact[] {
  const own = loggers.filter(({ through }) => through !== 'package');
  const exact = own.filter((logger) => logger.name === name);
  return exact.length > 0 ? exact : own.filter((logger) => lineage(logger.name).includes(name));
}

/** Microsoft.Extensions.Logging joins nested types with a dot, and leaves out the count of type parameters. */
const plainName = (fullName: string): string => fullName.replace(/`.*?(?=\+|$)/g, '').replaceAll('+', '.');

/** Whether a C# file is named after the class of this logger, as `Api.cs` and `Api.Part.cs` are for `Shop.Api`. */
export function isFileOfLogger(path: string, name: string): boolean {
  return path.split('/').at(-1)?.split('.')[0] === plainName(name).split('.').at(-1);
}

/** Finds the name in each declaration of the class that a logger is named after, in the text of a C# file. */
export function classesOfLogger(code: string, name: string): Range[] {
  const types = outline('', code)?.types.filter(({ fullName }) => plainName(fullName) === plainName(name)) ?? [];
  return types.flatMap((type) => {
    const words = /\b(?:class|struct|record|interface)\s+@?/g;
    words.lastIndex = type.start;
    // `record class` has two such words.
    while (words.test(code)) {
      const start = words.lastIndex;
      if (code.startsWith(type.name, start)) return { start, end: start + type.name.length };
    }
    // The class of top-level statements has no declaration.
    return [];
  });
}
