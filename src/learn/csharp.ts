import type { Step } from '../engine/scenario';

/** The C# that gets one logger. */
interface Declaration {
  variable: string;
  lines: string[];
}

const literal = (text: string): string => JSON.stringify(text);

/** C# allows no class with the name of a namespace, so a logger that has children is asked for by its name. */
function declare(logger: string, all: string[]): Declaration {
  const parts = logger.split('.');
  const type = parts.pop() ?? logger;
  const variable = `${type.charAt(0).toLowerCase()}${type.slice(1)}Log`;
  const start = `var ${variable} = LogManager`;
  if (all.some((other) => other.startsWith(`${logger}.`)))
    return { variable, lines: [start, `  .GetLogger(${literal(logger)});`] };
  const comment =
    parts.length > 0
      ? [`// ${type} is in namespace ${parts.join('.')},`, `// so its logger is ${logger}.`]
      : [`// The logger is ${logger}.`];
  return { variable, lines: [...comment, start, `  .GetLogger(typeof(${type}));`] };
}

/** Writes the C# that fires a lesson's steps, in lines short enough for the task column. */
export function csharpOf(steps: Step[]): string {
  const loggers = steps.flatMap((step) => ('log' in step ? step.log.logger : []));
  const declared = new Set<string>();
  const lines = steps.flatMap((step) => {
    if ('reload' in step) return '// The config file is saved.';
    if (!('log' in step)) return [];
    const { logger, level, message = '' } = step.log;
    const { variable, lines: declaration } = declare(logger, loggers);
    const before = declared.has(logger) ? [] : [...(declared.size > 0 ? [''] : []), ...declaration];
    declared.add(logger);
    const method = `${variable}.${level.charAt(0)}${level.slice(1).toLowerCase()}`;
    if (step.repeat === undefined) return [...before, `${method}(${literal(message)});`];
    const argument = `${message.includes('{n}') ? '$' : ''}${literal(message)}`;
    return [...before, `for (var n = 1; n <= ${step.repeat}; n++)`, `  ${method}(${argument});`];
  });
  return lines.join('\n');
}
