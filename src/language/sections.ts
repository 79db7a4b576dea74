import { isSection } from '../config/tags';
import type { Range } from '../xml/range';
import { scan, type Scan } from './scan';

/** A `<log4net>` element, as far as it has been typed. */
export interface Section extends Range {
  nameRange: Range;
  /** It lies in a file that is about more than logging, such as a Web.config. */
  isEmbedded: boolean;
}

export function sectionsOf(source: Scan | string): Section[] {
  const { elements } = typeof source === 'string' ? scan(source) : source;
  return elements
    .filter(isSection)
    .map(({ start, end, nameRange, parent }) => ({ start, end, nameRange, isEmbedded: parent !== undefined }));
}

/** Whether a place belongs to the rest of a file in which log4net has only a section. */
export function isOutside(sections: readonly Section[], offset: number): boolean {
  const excludes = ({ start, end, isEmbedded }: Section): boolean => isEmbedded && (offset < start || end < offset);
  return sections.length > 0 && sections.every(excludes);
}
