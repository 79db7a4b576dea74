import type { Gate } from '../../engine/trace';
import type { Phrase } from '../../text/phrase';
import type { WhyLine } from './explanation';

export type Sentence = [mark: WhyLine['mark'], text: Phrase];
export type GateOf<Kind extends Gate['kind']> = Extract<Gate, { kind: Kind }>;

/** Joins phrases as in "a, b or c". */
export function listed(items: readonly Phrase[], word: 'and' | 'or'): Phrase {
  return items.flatMap((item, index) =>
    [index === 0 ? [] : index < items.length - 1 ? ', ' : ` ${word} `, item].flat(),
  );
}
