import type { Range } from '../../xml/range';
import type { Source, TextOrigin } from './model';
import { sourceOf, transformsWithin } from './origins';

const FIRST_TAG = /^<(?:[^"'>]|"[^"]*"|'[^']*')*>/;

/** An element counts as the transform's when its own tag has a value from there, but not for what lies inside it. */
export function ownerOf(text: string, origins: TextOrigin[], range: Range): Source {
  const tag = FIRST_TAG.exec(text.slice(range.start, range.end))?.[0];
  const own = tag ? { start: range.start, end: range.start + tag.length } : range;
  const first = sourceOf(origins, range);
  return first.transform === undefined ? (transformsWithin(origins, own).at(-1) ?? first) : first;
}
