import type { Call, Syntax } from '../syntax';
import {
  ASSEMBLY_FILE,
  BASE_DIRECTORY,
  combine,
  mapValues,
  text,
  TYPE_ARGUMENTS,
  UNKNOWN,
  WORKING_DIRECTORY,
  type Value,
} from './values';

/** What the members of .NET give, as far as the names of files and loggers are made from them. */

const OWN_ASSEMBLY = String.raw`(Get(Executing|Entry|Calling)Assembly\(\)|\.Assembly)`;

/** Each is tried on the end of an expression, without its spaces, `?` and `!`. */
const WELL_KNOWN: [RegExp, Value][] = [
  [/\b(CurrentDomain|AppContext|GetDomain\(\))\.BaseDirectory$/, text(`${BASE_DIRECTORY}/`)],
  [
    /\b(SetupInformation\.ApplicationBase|HttpRuntime\.AppDomainAppPath|Application\.StartupPath)$/,
    text(`${BASE_DIRECTORY}/`),
  ],
  [/\.(ApplicationPhysicalPath|PhysicalApplicationPath|ApplicationBasePath)$/, text(`${BASE_DIRECTORY}/`)],
  [/\bCurrentContext\.TestDirectory$/, text(BASE_DIRECTORY)],
  [/\b(Environment\.CurrentDirectory|Directory\.GetCurrentDirectory\(\)|ContentRootPath)$/, text(WORKING_DIRECTORY)],
  [new RegExp(String.raw`(${OWN_ASSEMBLY}\.Location|\bApplication\.ExecutablePath)$`), text(ASSEMBLY_FILE)],
  [/\bPath\.(Alt)?DirectorySeparatorChar$/, text('/')],
  [/\b[sS]tring\.Empty$/, text('')],
  [/\.Logger\.Repository$/, { kind: 'repository' }],
];

export function wellKnownValue(node: Syntax): Value | undefined {
  const spelling = node.text.slice(-200).replace(/[\s?!]/g, '');
  return WELL_KNOWN.find(([pattern]) => pattern.test(spelling))?.[1];
}

/** Whether a path starts at a root, a drive or one of the two directories. */
export function isRooted(path: string): boolean {
  return /^([\\/<]|[a-z]:)/i.test(path);
}

function directoryOf(path: string): string | undefined {
  return /^(.+)[\\/][^\\/]*$/.exec(path)?.[1];
}

function asFiles(paths: Value[]): Value[] {
  // The result tells which overload of Configure is called, even in a method that nobody calls.
  const reached = paths.filter(({ kind }) => kind !== 'unreached');
  return mapValues(reached.length > 0 ? reached : [UNKNOWN], (path) =>
    path.kind === 'file' ? path : { kind: 'file', path: path.kind === 'text' ? path.text : undefined },
  );
}

/** What `new` makes of a type of .NET, given the values of its first argument. */
export function created(type: string, first: () => Value[], count: number): Value[] | undefined {
  if (/\b(FileInfo|FileStream|StreamReader)\??$/.test(type)) return asFiles(first());
  if (!/\bUri\??$/.test(type)) return undefined;
  const local = (uri: string): string | undefined => {
    const path = uri.replace(/^file:\/\/(\/(?=[a-z]:|<))?/i, '');
    return count === 1 && isRooted(path) ? path : undefined;
  };
  return asFiles(combine([first()], ([uri = '']) => local(uri)));
}

/** A property of a `Type`, a `FileInfo` or an `XmlDocument`. */
export function propertyOf(value: Value, name: string): Value | undefined {
  if (value.kind === 'file') {
    if (name === 'DocumentElement') return value;
    const path = name === 'DirectoryName' ? directoryOf(value.path ?? '') : name === 'FullName' && value.path;
    return path ? text(path) : undefined;
  }
  if (value.kind !== 'type') return undefined;
  const plain = value.fullName.replace(TYPE_ARGUMENTS, '');
  if (name === 'FullName') return text(value.fullName);
  if (name === 'Name') return text(plain.replace(/^.*[.+]/, ''));
  if (name === 'Namespace' && plain.includes('.')) return text(plain.replace(/\.[^.]*$/, ''));
  return undefined;
}

function format([template = '', ...items]: string[]): string | undefined {
  const filled = template.replace(/\{(\d+)\}/g, (hole, index: string) => items[Number(index)] ?? hole);
  return /[{}]/.test(filled) ? undefined : filled;
}

const TEXT_METHODS: Record<string, (texts: string[]) => string | undefined> = {
  'Path.Combine': (parts) =>
    parts
      .slice(Math.max(0, parts.findLastIndex(isRooted)))
      .filter(Boolean)
      .join('/'),
  'Path.Join': (parts) => parts.filter(Boolean).join('/'),
  'Path.GetDirectoryName': ([path = '']) => directoryOf(path),
  'Path.GetFullPath': ([path = '', base = WORKING_DIRECTORY]) => (isRooted(path) ? path : `${base}/${path}`),
  'String.Concat': (parts) => parts.join(''),
  'String.Format': format,
};

/** What a method of .NET or of log4net gives, or nothing for one that is not known. */
export function resultOf({ receiver, name, given }: Call, valuesOf: (node: Syntax) => Value[]): Value[] | undefined {
  const type = receiver?.text.replace(/^.*\W/s, '').replace(/^string$/, 'String');
  const operands = (): Value[][] => given.map(({ value }) => valuesOf(value));
  const join = TEXT_METHODS[`${type}.${name}`];
  const [first] = given;
  if (join) return combine(operands(), join);
  if (/^(Get|Create)(Logger)?Repository$/.test(name)) return [{ kind: 'repository' }];
  if (name === 'MapPath') return combine(operands(), ([path = '']) => `${BASE_DIRECTORY}/${path.replace(/^~/, '')}`);
  if (type === 'File' && /^Open(Read|Text)?$/.test(name) && first) return asFiles(valuesOf(first.value));
  if (!receiver) return undefined;
  if (name === 'ToString' && !first) return combine([valuesOf(receiver)], ([same]) => same);
  if (/^(OpenRead|SelectSingleNode|GetTypeInfo)$/.test(name)) return valuesOf(receiver);
  return undefined;
}
