import { distance } from 'fastest-levenshtein';
import { absenceOf } from '../catalog/absence';
import { hasBehaviour } from '../catalog/behaviours/behaviours';
import { findLibraryAppender, findType, isSameName, shortName, TYPES } from '../catalog/catalog';
import { LAYOUT_CONVERTERS, STRING_CONVERTERS } from '../catalog/converters';
import type { TypeInfo } from '../catalog/schema';
import { existsIn, type Target } from '../catalog/target';
import type { Component, NoticeCode } from './model';

export type ResolvedType = Pick<Component, 'origin' | 'type' | 'described'>;

export function splitTypeName(typeName: string): { name: string; assembly: string | undefined } {
  const [name = '', assembly] = typeName.split(',');
  return { name: name.trim(), assembly: assembly?.trim() };
}

/** Names from log4j, and the names that examples give to appenders, which people take for types. */
const OTHER_NAMES = new Map([
  ['dailyrollingfileappender', 'rollingfileappender'],
  ['rollinglogfileappender', 'rollingfileappender'],
  ['rollingappender', 'rollingfileappender'],
  ['logfileappender', 'fileappender'],
]);

/** A name of this many letters may have two slips and still be recognised. A shorter one may have one. */
const LONG_NAME = 12;

/** The built-in type that a name which cannot be loaded was probably meant to be. */
export function nearestType(typeName: string, candidates: readonly TypeInfo[] = TYPES): TypeInfo | undefined {
  const typed = shortName(typeName).toLowerCase();
  const wanted = OTHER_NAMES.get(typed) ?? typed;
  const gap = ({ name, role }: TypeInfo): number => {
    const short = shortName(name).toLowerCase();
    // A name that only lacks its role at the end, such as Console for ConsoleAppender, counts as exact.
    return short === wanted + role ? 0 : distance(wanted, short);
  };
  let best: TypeInfo | undefined;
  for (const candidate of candidates) if (!best || gap(candidate) < gap(best)) best = candidate;
  const allowedSlips = wanted.length >= LONG_NAME ? 2 : 1;
  return best && gap(best) <= allowedSlips ? best : undefined;
}

/** log4net's abstract classes and interfaces, and the namespaces that other libraries leave alone. */
const CLOSED_NAMES = /^log4net\.((Filter|Core)\.\w+|\w+\.(\w+Skeleton|XmlLayoutBase|I(Appender|Layout)))$/;

/**
 * Without an assembly, log4net searches all that the application has loaded, so any name could exist. We call a name
 * unknown only where it looks like a slip for a built-in one: bare, or in log4j's namespace or one much like log4net's own.
 */
function looksLikeSlip(name: string): boolean {
  if (/^org\.apache\.(logging\.)?log4j\./.test(name)) return true;
  const parts = name.split('.');
  const nearNamespace =
    parts.length === 1 || (parts.length <= 3 && distance(parts[0]?.toLowerCase() ?? '', 'log4net') <= 2);
  const insideBuiltIn = findType(name.replace(/[.+][^.+]*$/, '')) !== undefined;
  return name === '' || insideBuiltIn || CLOSED_NAMES.test(name) || (nearNamespace && nearestType(name) !== undefined);
}

/** The namespaces of log4net's own classes that the catalog does not list, such as converters and exceptions. */
const OWN_UNLISTED = /^log4net\.(Layout\.Pattern|Util(\.\w+)?|Core)\.\w+$/i;

/** Whether the build looks for this name in log4net alone, where it is not. */
export function lacksAssembly(typeName: string, target: Target): boolean {
  if (typeName.includes(',') || !hasBehaviour(target, 'needsAssemblyOfForeignType')) return false;
  const name = typeName.trim();
  return !findType(name) && !OWN_UNLISTED.test(name);
}

export function explainLackOfAssembly(typeName: string, { log4net }: Target): string {
  const assembly = /^\s*System\./i.test(typeName) ? 'mscorlib' : 'ItsAssembly';
  return `The .NET build of log4net ${log4net} finds a type that is not its own only by a name with the assembly, such as "${typeName.trim()}, ${assembly}".`;
}

/** Finds the type that a `type` attribute names, and says whether log4net can load it on the target. */
export function resolveType(typeName: string, target: Target): ResolvedType {
  const { name, assembly } = splitTypeName(typeName);
  const type = findType(name);
  if (lacksAssembly(typeName, target)) return { origin: 'unknown' };
  const described = findLibraryAppender(name);
  if (described && assembly?.toLowerCase() !== 'log4net') return { origin: 'foreign', described };
  if (assembly && !/^log4net(\.dll)?$/i.test(assembly)) return { origin: 'foreign' };
  // .NET accepts spaces before a type's name, but not after it.
  const misspelled = /^[^,]*\s(,|$)/.test(typeName) || (assembly !== undefined && assembly.toLowerCase() !== 'log4net');
  if (misspelled) return { origin: 'unknown' };
  if (type) return { origin: existsIn(type, target) ? 'built-in' : 'unknown', type };
  return { origin: assembly !== undefined || looksLikeSlip(name) ? 'unknown' : 'foreign' };
}

/** Why an entry of the catalog is not in the target's build. */
export function explainAbsence(what: string, entry: Pick<TypeInfo, 'requires'>, target: Target): [NoticeCode, string] {
  const { cause, says } = absenceOf(entry, target);
  return [cause === 'release' ? 'removed-in-version' : 'not-on-this-platform', `${what} ${says}.`];
}

/** Why the class that a setting's value names cannot be loaded, where the studio can tell. */
export function explainUnloadableClass(typeName: string, target: Target): [NoticeCode, string] | undefined {
  if (lacksAssembly(typeName, target)) return ['unknown-type', explainLackOfAssembly(typeName, target)];
  const { name } = splitTypeName(typeName);
  const isOfLayout = /^log4net\.Layout\.Pattern\./i.test(name);
  if (!isOfLayout && !/^log4net\.Util\.PatternStringConverters\./i.test(name)) return undefined;
  const converters = isOfLayout ? LAYOUT_CONVERTERS : STRING_CONVERTERS;
  const converter = converters.find(({ className }) => isSameName(className, shortName(name)));
  return converter && !existsIn(converter, target) ? explainAbsence(converter.className, converter, target) : undefined;
}

/** Why an `unknown` type cannot be loaded. */
export function explainUnknownType(typeName: string, type: TypeInfo | undefined, target: Target): [NoticeCode, string] {
  if (type) return explainAbsence(shortName(type.name), type, target);
  if (lacksAssembly(typeName, target) && !looksLikeSlip(typeName.trim()))
    return ['unknown-type', explainLackOfAssembly(typeName, target)];
  return ['unknown-type', typeName.trim() === '' ? 'No type is given.' : `There is no type "${typeName}".`];
}
