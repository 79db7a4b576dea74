import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { readInput, STANDARD_INPUT, TooLargeError, type Input } from '../input';
import { causeOf, InputError } from '../outcome';

const SKIPPED_FOLDER = /^(node_modules|\.git|\.vs|bin|obj)$/i;
const CONFIG_NAME = /\.(config|xml|log4net|cfg|conf)(\.(template|sample|example|dist|transform|xdt|pp))?$|^log4net$/i;
/** Finds the word in undecoded bytes. UTF-16 and UTF-32 put zero bytes between its letters. */
const MENTION = new RegExp([...'log4net'].join('\\0{0,3}'), 'i');

export interface Candidate extends Input {
  /** The file was found by searching a folder, so it counts only if it has a log4net section. */
  isFound: boolean;
}

export interface Search {
  candidates: Candidate[];
  folders: string[];
  failures: string[];
}

/** Reads the named files, and those in the named folders that mention log4net. Each file is read once. */
export async function findConfigs(places: readonly string[], onEntry: () => void): Promise<Search> {
  const search: Search = { candidates: [], folders: [], failures: [] };
  const seen = new Set<string>();

  async function isNew(place: string): Promise<boolean> {
    const real = place === STANDARD_INPUT ? place : await realpath(place).catch(() => place);
    if (seen.has(real)) return false;
    seen.add(real);
    return true;
  }

  async function read(file: string, isFound: boolean): Promise<void> {
    if (!(await isNew(file))) return;
    try {
      const input = await readInput(file);
      if (!isFound || MENTION.test(Buffer.from(input.bytes).toString('latin1'))) {
        search.candidates.push({ ...input, isFound });
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // A huge file that nobody named is data, and must not fail a build.
      if (!isFound || !(error.cause instanceof TooLargeError)) search.failures.push(error.message);
    }
  }

  async function walk(folder: string, links: string[]): Promise<void> {
    if (!(await isNew(folder))) return;
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      search.failures.push(`Cannot read ${folder}: ${causeOf(error)}.`);
      return [];
    });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      onEntry();
      if (SKIPPED_FOLDER.test(entry.name)) continue;
      const place = path.join(folder, entry.name);
      if (entry.isSymbolicLink()) links.push(place);
      else if (entry.isDirectory()) await walk(place, links);
      else if (entry.isFile() && CONFIG_NAME.test(entry.name)) await read(place, true);
    }
  }

  for (const place of places) {
    if (place !== STANDARD_INPUT && (await stat(place).catch(() => undefined))?.isDirectory())
      search.folders.push(place);
    else await read(place, false);
  }
  for (const folder of search.folders) {
    // Links come last, so that a file is reported under its own name.
    const links: string[] = [];
    await walk(folder, links);
    for (const link of links) {
      const target = await stat(link).catch(() => undefined);
      if (target?.isDirectory()) await walk(link, links);
      else if (target?.isFile() && CONFIG_NAME.test(path.basename(link))) await read(link, true);
    }
  }
  return search;
}
