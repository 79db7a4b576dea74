import type { Stats } from 'node:fs';
import { readdir, realpath, stat } from 'node:fs/promises';
import path from 'node:path';
import { readInput, STANDARD_INPUT, type Input } from '../input';
import { causeOf, InputError } from '../outcome';
import { isWithin } from '../paths';
import { withLostBackslash } from '../windows-shell';
import { expandGlob, isGlob } from './expand-glob';
import { inspectFile } from './inspect-file';
import type { Skipped } from './skipped';

/** These are in nearly every tree and never hold a user's config, so skipping them needs no mention. */
const TOOL_FOLDER = /^(\.git|\.vs)$/i;
const SKIPPED_FOLDER = /^(node_modules|obj)$/i;
const BUILD_FOLDER = /^bin$/i;

export interface Search {
  configs: Input[];
  /** The folders that were named. */
  folders: string[];
  skipped: Skipped[];
  /** The folders and patterns that led to no config. */
  emptyPlaces: string[];
  failures: string[];
}

const statOf = (place: string): Promise<Stats | undefined> => stat(place).catch(() => undefined);

/** Reads each file once, however many names, links and patterns lead to it. */
class Finder {
  readonly search: Search = { configs: [], folders: [], skipped: [], emptyPlaces: [], failures: [] };
  readonly #seen = new Set<string>();
  readonly #onEntry: () => void;
  /** The configs under `bin` that the present folder or pattern has led to. */
  #built: Input[] = [];
  #links: { place: string; isBuilt: boolean }[] = [];

  constructor(onEntry: () => void) {
    this.#onEntry = onEntry;
  }

  async readNamed(file: string): Promise<void> {
    if (!(await this.#isNew(file))) return;
    try {
      this.search.configs.push(await readInput(file));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.search.failures.push(error.message);
    }
  }

  async searchFolder(folder: string): Promise<void> {
    this.search.folders.push(folder);
    await this.#walk(folder, false);
    await this.#finish(folder, [folder]);
  }

  async searchGlob(pattern: string): Promise<void> {
    const matches = await expandGlob(pattern);
    if (matches.length === 0) return void this.search.failures.push(`No file matches ${pattern}.`);
    // A folder that the pattern spells out is wanted.
    const spelled = pattern.toLowerCase().split(/[\\/]/);
    for (const match of matches) {
      const parts = match.split(path.sep);
      const indexOf = (folder: RegExp): number =>
        parts.findIndex((part) => folder.test(part) && !spelled.includes(part.toLowerCase()));
      const skipped = indexOf(SKIPPED_FOLDER);
      if (skipped >= 0)
        this.search.skipped.push({ reason: 'folder', place: parts.slice(0, skipped + 1).join(path.sep) });
      else await this.#visit(match, indexOf(BUILD_FOLDER) >= 0);
    }
    await this.#finish(pattern, matches);
  }

  async #isNew(place: string): Promise<boolean> {
    const real = place === STANDARD_INPUT ? place : await realpath(place).catch(() => place);
    return !this.#seen.has(real) && Boolean(this.#seen.add(real));
  }

  async #visit(place: string, isBuilt: boolean): Promise<void> {
    const stats = await statOf(place);
    if (stats?.isDirectory()) await this.#walk(place, isBuilt);
    else if (stats?.isFile()) await this.#consider(place, isBuilt);
  }

  async #consider(file: string, isBuilt: boolean): Promise<void> {
    const found = await inspectFile(file);
    if (found.kind === 'unrelated' || (found.kind === 'mention' && isBuilt) || !(await this.#isNew(file))) return;
    if (found.kind === 'config') (isBuilt ? this.#built : this.search.configs).push(found.input);
    else if (found.kind === 'failed') this.#fail(file, found.reason, isBuilt);
    else this.search.skipped.push({ reason: found.kind, place: file });
  }

  #fail(place: string, reason: string, isBuilt: boolean): void {
    if (isBuilt) this.search.skipped.push({ reason: 'unreadable', place });
    else this.search.failures.push(reason);
  }

  async #walk(folder: string, isBuilt: boolean): Promise<void> {
    if (!(await this.#isNew(folder))) return;
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      this.#fail(folder, `Cannot read ${folder}: ${causeOf(error)}.`, isBuilt);
      return [];
    });
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      this.#onEntry();
      const place = path.join(folder, entry.name);
      const leadsToBuilt = isBuilt || BUILD_FOLDER.test(entry.name);
      if (TOOL_FOLDER.test(entry.name)) continue;
      if (entry.isFile()) await this.#consider(place, isBuilt);
      else if (SKIPPED_FOLDER.test(entry.name)) this.search.skipped.push({ reason: 'folder', place });
      else if (entry.isSymbolicLink()) this.#links.push({ place, isBuilt: leadsToBuilt });
      else if (entry.isDirectory()) await this.#walk(place, leadsToBuilt);
    }
  }

  /** Configs under `bin` are mostly copies, so they are checked only where there is no other. */
  async #finish(place: string, roots: string[]): Promise<void> {
    // Links come last, so that a file is reported under its own name.
    for (const link of this.#links) await this.#visit(link.place, link.isBuilt);
    const { configs, skipped, emptyPlaces } = this.search;
    if (configs.some(({ name }) => roots.some((root) => isWithin(root, name)))) {
      for (const { name, bytes } of this.#built) {
        const isCopy = configs.some((config) => Buffer.compare(config.bytes, bytes) === 0);
        skipped.push({ reason: isCopy ? 'copy' : 'built', place: name });
      }
    } else if (this.#built.length > 0) configs.push(...this.#built);
    else emptyPlaces.push(place);
    this.#links = [];
    this.#built = [];
  }
}

/** Reads the named files, and the configs that the named folders and patterns lead to. */
export async function findConfigs(places: readonly string[], onEntry: () => void): Promise<Search> {
  const finder = new Finder(onEntry);
  const [folders, patterns]: [string[], string[]] = [[], []];
  for (const place of places.map((typed) => withLostBackslash(typed))) {
    const stats = place === STANDARD_INPUT ? undefined : await statOf(place);
    if (stats?.isDirectory()) folders.push(place);
    else if (!stats && isGlob(place)) patterns.push(place);
    else await finder.readNamed(place);
  }
  // A named folder within a `bin` comes before the folder around it, which would pass over its configs.
  const isBuilt = (folder: string): boolean =>
    path
      .resolve(folder)
      .split(path.sep)
      .some((part) => BUILD_FOLDER.test(part));
  for (const folder of folders.sort((a, b) => Number(isBuilt(b)) - Number(isBuilt(a))))
    await finder.searchFolder(folder);
  for (const pattern of patterns) await finder.searchGlob(pattern);
  return finder.search;
}
