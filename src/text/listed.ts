import type { Phrase } from './phrase';

/** Joins phrases as in "a, b or c". */
export function listed(items: readonly Phrase[], word: 'and' | 'or'): Phrase {
  return items.flatMap((item, index) =>
    [index === 0 ? [] : index < items.length - 1 ? ', ' : ` ${word} `, item].flat(),
  );
}
