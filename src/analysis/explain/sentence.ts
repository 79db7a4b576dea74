import type { Gate } from '../../engine/trace';
import type { Phrase } from '../../text/phrase';
import type { WhyLine } from './explanation';

export type Sentence = [mark: WhyLine['mark'], text: Phrase];
export type GateOf<Kind extends Gate['kind']> = Extract<Gate, { kind: Kind }>;
