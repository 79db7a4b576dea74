import type { StartCall } from '../../model';
import { placeOf, type Site } from '../meaning/code-base';
import { isRooted } from '../meaning/library';
import { BASE_DIRECTORY, isAbsent, isSamePlace, WORKING_DIRECTORY, type Value } from '../meaning/values';
import { isConditional, textOf } from '../outline/source-file';
import type { Collector } from './collector';

type StartFile = NonNullable<StartCall['file']>;

/** Joins the parts with `/`, and drops `.` and what `..` undoes. */
function tidy(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

function fileOf(value: Value, relativeTo: StartFile['from']): StartFile | undefined {
  const path = value.kind === 'text' ? value.text : value.kind === 'file' && value.path;
  if (!path) return undefined;
  const [, directory, rest = path] = /^(<\w+>)[\\/](.*)$/s.exec(path) ?? [];
  if (rest.includes('<')) return undefined;
  if (directory === BASE_DIRECTORY) return { path: tidy(rest), from: 'base-directory' };
  if (directory === WORKING_DIRECTORY) return { path: tidy(rest), from: 'working-directory' };
  return isRooted(path) ? { path, from: 'absolute' } : { path: tidy(path), from: relativeTo };
}

export function addStart(out: Collector, site: Site, start: Omit<StartCall, 'origin'>, place = placeOf(site)): void {
  out.start(place, start);
  if (isConditional(place))
    out.doubt(place, 'config', 'Only some builds compile this start of log4net, since it stands in an #if.');
  if (start.file && /\.\s*Exists\b/.test(textOf(site.member))) {
    out.doubt(place, 'config', 'The code looks whether a file exists, so it may do without this one.');
  }
  if (start.file && /\bFile\s*\.\s*(Write|Create|Copy|Move)\w*\s*\(|\.\s*Save\s*\(/.test(textOf(site.member))) {
    out.doubt(place, 'config', 'The code writes a file, which may be this one.');
  }
}

/**
 * Adds a start that names a file. Where callers pass the name in, each call is a start of the caller's project.
 * A start that may name several files counts as computed.
 */
export function addStartWithFile(
  out: Collector,
  site: Site,
  start: Omit<StartCall, 'origin'>,
  values: Value[],
  relativeTo: StartFile['from'],
): void {
  const given = values.filter((value) => !isAbsent(value));
  const groups =
    given.length > 0
      ? given.filter((value, index) => given.findIndex(({ at }) => isSamePlace(at, value.at)) === index)
      : [undefined];
  // A name that the method itself supplies may replace the one that is passed in.
  const own = given.filter(({ at }) => !at);
  const ownNames = own.filter((value) => fileOf(value, relativeTo));
  for (const group of groups) {
    const passed = group?.at ? given.filter(({ at }) => isSamePlace(at, group.at)) : [];
    const files = (group?.at ? [...passed, ...ownNames] : given).map((value) => fileOf(value, relativeTo));
    const file = new Set(files.map((it) => JSON.stringify(it))).size === 1 ? files[0] : undefined;
    addStart(out, site, { ...start, ...(file ? { file } : { isComputed: true }) }, group?.at);
  }
  if (groups.some((group) => group?.at && group.at.file !== site.member.file)) {
    out.doubt(placeOf(site), 'start', 'This method starts log4net for whoever calls it.');
  }
}
