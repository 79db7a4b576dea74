import { attributeRange } from '../../config/elements';
import { tokensIn, unknownsOf } from '../../config/unknowns';
import { rangeOf } from '../../config/values';
import type { RuleContext } from '../framework/context';
import { consoleConfig, xmlElement } from '../framework/example-configs';
import { defineRule, type Finding } from '../framework/rule';
import { loggerNamesIn } from '../shared/names';

interface Flaw {
  /** Completes the sentence "No type has this name, since …". */
  reason: string;
  advice: string;
  /** The name that was probably meant. */
  meant?: string;
}

const TYPE_NAME = String.raw`[\p{L}_][\p{L}\p{N}_.+]*`;

/** A generic type as C#, Visual Basic or a documentation comment writes it. */
const GENERIC = new RegExp(String.raw`^(${TYPE_NAME})(?:<.*>|\(Of .+\)|\{T\w*(?:, ?T\w*)*\})`, 'u');

/** A name with dots, and then an assembly or further names. */
const LIST = new RegExp(String.raw`^(${TYPE_NAME}\.${TYPE_NAME})\s*[,;]\s*${TYPE_NAME}\s*(?:[,;]|$)`, 'u');

/** `isPrefix` says that the name is a filter's, which may stop anywhere in a logger's name. */
function flawOf(name: string, isPrefix: boolean): Flaw | undefined {
  // Wildcards have a rule of their own.
  if (name.includes('*') || name.trim() === '' || tokensIn(name).length > 0) return undefined;
  const [, generic] = GENERIC.exec(name) ?? [];
  if (generic) {
    const meant = isPrefix ? generic : generic.replace(/\.?[^.]*$/, '');
    const reason = `.NET names a generic type as in ${generic}\`1[[…]]`;
    return { reason, advice: meant ? `Use ${meant}, which covers it.` : 'Give the logger a name in your code.', meant };
  }
  const [, first] = LIST.exec(name) ?? [];
  if (first) {
    const reason = 'the name of a logger holds no assembly and no second name';
    return { reason, advice: `Write ${first} alone.`, meant: first };
  }
  const trimmed = name.trim();
  if (trimmed !== name && !/\s/.test(trimmed))
    return { reason: 'log4net keeps the spaces around it', advice: `Write ${trimmed}.`, meant: trimmed };
  const tidy = name.replace(/(?<=\w)\.{2,}(?=\w)/g, '.').replace(isPrefix ? /$/ : /(?<=\w)\.$/, '');
  if (tidy === name || /\s/.test(name)) return undefined;
  return { reason: 'it has a dot too many', advice: `Write ${tidy}.`, meant: tidy };
}

const messageOf = ({ reason, advice }: Flaw): string =>
  `No type has this name, since ${reason}. It matches only a logger that your code names so. ${advice}`;

function* loggerNames(context: RuleContext): Iterable<Finding> {
  const { configuration, repairs } = context;
  for (const { name, element } of configuration.loggers) {
    const flaw = flawOf(name ?? '', false);
    if (!flaw) continue;
    const { meant } = flaw;
    const canRename = !!meant && !loggerNamesIn(context).has(meant);
    yield {
      message: messageOf(flaw),
      range: attributeRange(element, 'name'),
      fixes: [canRename && repairs.attribute(`Name it ${meant}`, element, 'name', meant)],
    };
  }
}

function* filterNames({ settings, repairs }: RuleContext): Iterable<Finding> {
  for (const { setting } of settings) {
    if (setting.info?.name !== 'loggerToMatch' || unknownsOf(setting).length > 0) continue;
    const flaw = flawOf(setting.resolved ?? '', true);
    if (!flaw) continue;
    yield {
      message: messageOf(flaw),
      range: rangeOf(setting),
      fixes: [!!flaw.meant && repairs.value(`Match ${flaw.meant}`, setting, flaw.meant)],
    };
  }
}

export const impossibleLoggerName = defineRule({
  code: 'impossible-logger-name',
  topic: 'routing',
  severity: 'warning',
  summary: 'A logger name looks like that of a type, and no type can have it.',
  explanation:
    "`LogManager.GetLogger(type)` names a logger by the type's `FullName`, and log4net compares names character " +
    'by character. That name has no assembly, no outer spaces and no dot at its end, and for a generic type it is ' +
    '``Shop.Cache`1[[…]]`` and never `Shop.Cache<T>`. Configure the namespace, or give the logger a plain name in ' +
    'your code. Microsoft.Extensions.Logging leaves the type arguments out, so its logger is `Shop.Cache`.',
  examples: {
    faulty: consoleConfig(xmlElement('logger name="Shop.Caching.Cache&lt;T&gt;"', '<level value="DEBUG" />')),
    sound: consoleConfig(xmlElement('logger name="Shop.Caching"', '<level value="DEBUG" />')),
  },
  inTransform: 'values',
  check: (context) => [...loggerNames(context), ...filterNames(context)],
});
