import { readFileSync } from 'node:fs';
import path from 'node:path';
import { SymbolKind } from 'vscode-languageserver';
import type { DocumentSymbol, Location, Position, Range, TextEdit } from 'vscode-languageserver';
import { decodeFile, language } from '../..';
import type { Job } from '../model';
import { Places } from '../places';
import { locationOf, uriIn } from '../uris';
import { cursorIn, sourceOf } from './source';

const MOST_LOGGERS = 200;

const SYMBOL_KINDS: Partial<Record<language.OutlineItem['kind'], SymbolKind>> = {
  appender: SymbolKind.Class,
  root: SymbolKind.Namespace,
  logger: SymbolKind.Namespace,
};

/** A file that has gone since the projects were read declares nothing. */
function codeIn(file: string): string {
  try {
    return decodeFile(readFileSync(file)).text;
  } catch {
    return '';
  }
}

/** The class of each logger that has this name or lies below it. Without a class, it is where the code asks for it. */
function codeOfLogger({ project }: Job, name: string, sources: readonly string[]): Location[] {
  if (!project) return [];
  const { root, surroundings } = project;
  const loggers = [surroundings.project ?? [], surroundings.otherProjects].flat().flatMap((one) => one.loggers);
  function classesIn(file: string, logger: string): Location[] {
    const places = new Places(codeIn(path.join(root, file)));
    const ranges = language.classesOfLogger(places.text, logger);
    return ranges.map((range) => ({ uri: uriIn(root, file), range: places.rangeOf(range) }));
  }
  const named = language.loggersNamed(name, loggers).slice(0, MOST_LOGGERS);
  const locations = named.flatMap(({ name: logger, origin }) => {
    const own = classesIn(origin.file, logger);
    if (own.length > 0) return own;
    const namesakes = sources.filter((file) => language.isFileOfLogger(file, logger));
    const others = namesakes.flatMap((file) => classesIn(file, logger));
    return others.length > 0 ? others : locationOf(root, origin);
  });
  return [...new Map(locations.map((location) => [JSON.stringify(location), location])).values()];
}

export function definitions(job: Job, position: Position, sources: string[]): Location[] {
  const cursor = cursorIn(job, position);
  if (!cursor) return [];
  const { places, source, offset } = cursor;
  const logger = language.loggerNameAt(source, offset);
  if (logger !== undefined) return codeOfLogger(job, logger, sources);
  const range = language.findDefinition(source, offset);
  return range ? [{ uri: job.uri, range: places.rangeOf(range) }] : [];
}

export function references(job: Job, position: Position, withDeclaration: boolean): Location[] {
  const cursor = cursorIn(job, position);
  if (!cursor) return [];
  const ranges = language.findReferences(cursor.source, cursor.offset, withDeclaration);
  return ranges.map((range) => ({ uri: job.uri, range: cursor.places.rangeOf(range) }));
}

export function prepareRename(job: Job, position: Position): { range: Range; placeholder: string } | undefined {
  const cursor = cursorIn(job, position);
  const found = cursor && language.prepareRename(cursor.source, cursor.offset);
  return cursor && found && { range: cursor.places.rangeOf(found.range), placeholder: found.name };
}

/** Gives the edits, or the reason why there are none. */
export function rename(job: Job, position: Position, name: string): TextEdit[] | string | undefined {
  const cursor = cursorIn(job, position);
  if (!cursor) return undefined;
  const renaming = language.rename(cursor.source, cursor.offset, name);
  return renaming.ok ? cursor.places.editsOf(renaming.edits) : renaming.reason;
}

export function symbols(job: Job): DocumentSymbol[] {
  const { places, source } = sourceOf(job);
  const symbolOf = ({ name, detail, kind, range, nameRange, children }: language.OutlineItem): DocumentSymbol => ({
    name,
    detail,
    kind: SYMBOL_KINDS[kind] ?? SymbolKind.Property,
    range: places.rangeOf(range),
    selectionRange: places.rangeOf(nameRange),
    children: children.map(symbolOf),
  });
  return language.outline(source).map(symbolOf);
}
