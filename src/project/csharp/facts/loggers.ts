import type { LoggerFact } from '../../model';
import { placeOf, type CodeBase, type Site } from '../meaning/code-base';
import { declarationsOf } from '../meaning/declarations';
import type { Evaluator } from '../meaning/evaluator';
import {
  BASE_DIRECTORY,
  GENERATED_CLASS,
  isAbsent,
  TYPE_ARGUMENTS,
  UNKNOWN,
  WORKING_DIRECTORY,
  type Value,
} from '../meaning/values';
import { memberAt, membersMatching, textOf, type Member, type Place, type SourceFile } from '../outline/source-file';
import { typeArgumentsAt } from '../outline/type-name';
import { accessOf, callOf, field, type Call } from '../syntax';
import type { Collector } from './collector';

/** The words without which a member asks for no logger. */
const LOGGER_WORDS = /\b(?:GetLogger|CreateLogger|GetCurrentClassLogger)\b/g;

/** log4net's own classes, and those of libraries that hand the name on to it. */
const MANAGERS = [
  'log4net.LogManager',
  'log4net.Core.LoggerManager',
  'Common.Logging.LogManager',
  'NServiceBus.Logging.LogManager',
  'ServiceStack.Logging.LogManager',
];
const RIVALS = /^(NLog|Caliburn|Catel|Splat|MetroLog)\b/;

/** Microsoft.Extensions.Logging joins nested types with a dot, and leaves out all that is generic. */
function categoryOf(fullName: string): string {
  return fullName
    .replace(TYPE_ARGUMENTS, '')
    .replace(/`\d+/g, '')
    .replace(GENERATED_CLASS, '.<…>')
    .replaceAll('+', '.');
}

function addLoggers(out: Collector, place: Place, values: Value[], through: LoggerFact['through']): void {
  for (const value of values) {
    const at = value.at ?? place;
    if (value.kind === 'type') {
      out.logger(at, through === 'extensions' ? categoryOf(value.fullName) : value.fullName, through);
    } else if (value.kind === 'text' && ![BASE_DIRECTORY, WORKING_DIRECTORY].some((it) => value.text.includes(it))) {
      // The empty name is a logger too, but no config can name it.
      if (value.text !== '') out.logger(at, value.text, through);
    } else if (!isAbsent(value)) {
      out.doubt(at, 'loggers', 'The name of this logger is known only when the code runs.');
    }
  }
}

/** Whose method a call is: that of a LogManager, that of another library, or one that the projects declare. */
function calleeOf(code: CodeBase, { node, member }: Site, { receiver }: Call): 'manager' | 'rival' | 'own' | 'unknown' {
  const types = receiver ? [receiver.text] : code.staticImports(member.file);
  const isDeclared = (): boolean => declarationsOf(code, { node: field(node, 'function') ?? node, member }).length > 0;
  if (!receiver && isDeclared()) return 'own';
  if (types.some((type) => MANAGERS.some((manager) => code.isLibraryType(type, member, manager, RIVALS))))
    return 'manager';
  if (isDeclared()) return 'own';
  return types.some((type) => /\bLogManager$/.test(type)) ? 'rival' : 'unknown';
}

/** The code that may ask for a logger. A plain call is cut out of its method, which may be long, unless that is generic. */
export function loggerMembers(file: SourceFile): Member[] {
  return membersMatching(file, LOGGER_WORDS).flatMap((member) => {
    const calls = file.plainCalls.filter(({ start }) => member.start <= start && start < member.end);
    const code = textOf(member);
    const mayBeGeneric = calls.some(({ start, end }) => {
      const [, type] = /typeof\s*\((\w+)\)/.exec(file.text.slice(start, end)) ?? [];
      return type !== undefined && new RegExp(String.raw`[<,]\s*${type}\s*[,>]`).test(code);
    });
    if (mayBeGeneric || calls.length !== code.match(LOGGER_WORDS)?.length) return [member];
    return calls.map((call): Member => ({ ...member, ...call, kind: 'expression' }));
  });
}

/** Reads a node that may ask for a logger. */
export function readLogger(evaluator: Evaluator, site: Site, out: Collector): void {
  const { node, member } = site;
  const call = callOf(node);
  if (!call) {
    const isMethodGroup =
      node.field !== 'function' && /LogManager\s*\.\s*GetLogger$/.test(accessOf(node) ? node.text : '');
    if (isMethodGroup) addLoggers(out, placeOf(site), [UNKNOWN], 'log4net');
    return;
  }
  if (!/^(Get|Create|GetCurrentClass)Logger$/.test(call.name)) return;
  const callee = calleeOf(evaluator.code, site, call);
  // A wrapper of the projects is followed from the call inside it.
  if (callee === 'own' || callee === 'rival') return;

  const [type] = call.typeArguments;
  const name = call.given.find((it) => it.name === 'name' || it.name === 'type') ?? call.given.at(-1);
  let values: Value[] = [];
  if (type) values = evaluator.typesOf(type, member, node);
  else if (call.name === 'GetCurrentClassLogger' && member.owner)
    values = [{ kind: 'type', fullName: member.owner.fullName }];
  else if (name) {
    // A repository's own GetLogger takes the name first, and a factory after it.
    values = evaluator.valuesOf({ node: (callee === 'manager' ? name : (call.given[0] ?? name)).value, member });
  }
  addLoggers(out, placeOf(site), values, call.name === 'CreateLogger' ? 'extensions' : 'log4net');
}

/** Reads each `ILogger<T>` of a file. Only one in a generic method needs the parser. */
export function readTypedLoggers(evaluator: Evaluator, file: SourceFile, out: Collector): void {
  const { code } = evaluator;
  for (const offset of file.typedLoggers) {
    const member = memberAt(file, offset);
    const [type] = typeArgumentsAt(file.text, offset) ?? [];
    if (!member || !type?.trim() || code.resolve('ILogger<T>', member)?.namespace.startsWith('Microsoft.') === false)
      continue;
    const node = code.resolve(type, member)
      ? undefined
      : code.parse(member).nodes.findLast((it) => member.start + it.start <= offset);
    addLoggers(
      out,
      { file, offset: file.text.lastIndexOf('ILogger', offset) },
      evaluator.typesOf(type, member, node),
      'extensions',
    );
  }
}
