import { fileNameOf } from '../../text/describe-place';
import type { FolderFiles } from '../files/folder-files';
import { folderOf, resolvePath, ROOT, stemOf } from '../files/paths';
import type { Fact, Origin } from '../model';

/** Stands in a value for a part that only a build can work out. */
export const UNKNOWN = '\u0000';

export const isKnown = (value: string): boolean => !value.includes(UNKNOWN);

/** Properties that double each other would otherwise fill the memory. */
const MAX_VALUE_LENGTH = 20_000;

/** MSBuild and Visual Studio set these. Any other property that no file sets is empty. */
const SET_BY_TOOLS = /^(msbuild|visualstudio|vs|nuget|pkg|targetframework(identifier|moniker)|target(dir|path|name))/;

/** The index after the parenthesis that closes the one at `open`. */
export function afterClosing(text: string, open: number): number {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    if (text[index] === '(') depth++;
    if (text[index] === ')' && --depth === 0) return index + 1;
  }
  return text.length;
}

/** The properties of one project. Their names ignore letter case. */
export class Properties {
  private readonly values = new Map<string, Fact<string>>();

  constructor(
    readonly files: FolderFiles,
    readonly project: string,
  ) {}

  set(name: string, value: string, origin: Origin): void {
    this.values.set(name.toLowerCase(), { value, origin });
  }

  fact(name: string): Fact<string> | undefined {
    const fact = this.values.get(name.toLowerCase());
    return fact?.value ? fact : undefined;
  }

  get(name: string): string {
    return this.fact(name)?.value ?? '';
  }

  is(name: string, value: 'true' | 'false'): boolean {
    return this.get(name).toLowerCase() === value;
  }

  /** Replaces each `$(…)` in a text that stands in `file`. */
  expand(text: string, file: string): string {
    let result = '';
    let copied = 0;
    for (let start = text.indexOf('$('); start >= 0; start = text.indexOf('$(', copied)) {
      const end = afterClosing(text, start + 1);
      result += text.slice(copied, start) + this.valueOf(text.slice(start + 2, end - 1).trim(), file);
      copied = end;
      if (result.length > MAX_VALUE_LENGTH) return UNKNOWN;
    }
    return result + text.slice(copied);
  }

  private valueOf(expression: string, file: string): string {
    if (!/^[\w-]+$/.test(expression)) return expression.length > 500 ? UNKNOWN : this.call(expression, file);
    const name = expression.toLowerCase();
    return this.reserved(name, file) ?? this.values.get(name)?.value ?? (SET_BY_TOOLS.test(name) ? UNKNOWN : '');
  }

  private reserved(name: string, file: string): string | undefined {
    switch (name) {
      case 'msbuildthisfiledirectory':
        return ROOT + folderOf(file);
      case 'msbuildprojectdirectory':
        return `${ROOT}${folderOf(this.project)}.`;
      case 'projectdir':
        return ROOT + folderOf(this.project);
      case 'msbuildthisfile':
        return fileNameOf(file);
      case 'msbuildprojectfile':
        return fileNameOf(this.project);
      case 'msbuildprojectname':
        return stemOf(this.project);
      case 'msbuildprojectextension':
        return fileNameOf(this.project).slice(stemOf(this.project).length);
      default:
        return undefined;
    }
  }

  /** Works out the few property functions that find files and compare names. */
  private call(expression: string, file: string): string {
    const [, owner = '', method = '', list = ''] = /^([\w-]+|\[[\w.]+])(?:\.|::)(\w+)\((.*)\)$/s.exec(expression) ?? [];
    const expanded = this.expand(list, file);
    if (!owner || /[()]/.test(expanded) || !isKnown(expanded)) return UNKNOWN;
    const parts = expanded.split(',').map((part) => part.trim().replace(/^(['"`])(.*)\1$/s, '$2'));
    const [first = '', second = ''] = parts;
    const above = (start: string, name: string): string | undefined => {
      const folder = resolvePath(folderOf(file), start);
      return folder.startsWith('..') ? undefined : this.files.findAbove(folder && `${folder}/`, name);
    };
    switch (`${owner}::${method}`.toLowerCase()) {
      case '[msbuild]::getpathoffileabove': {
        const found = above(second, first);
        return found ? ROOT + found : '';
      }
      case '[msbuild]::getdirectorynameoffileabove': {
        const found = above(first, second);
        return found ? `${ROOT}${folderOf(found)}.` : '';
      }
      case '[msbuild]::normalizepath':
      case '[system.io.path]::combine':
      case '[system.io.path]::getfullpath':
        return parts.join('/');
      case '[msbuild]::normalizedirectory':
      case '[msbuild]::ensuretrailingslash':
        return `${parts.join('/')}/`;
    }
    const value = owner.startsWith('[') ? UNKNOWN : this.valueOf(owner, file);
    if (!isKnown(value) || parts.length > 1) return UNKNOWN;
    if (/^startswith$/i.test(method)) return String(value.startsWith(first));
    if (/^endswith$/i.test(method)) return String(value.endsWith(first));
    return /^contains$/i.test(method) ? String(value.includes(first)) : UNKNOWN;
  }
}
