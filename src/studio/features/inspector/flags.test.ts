import { expect, test } from 'vitest';
import { FIX_FLAGS } from '../../../catalog/types/shared-settings';
import { spellFlags } from './flags';

test.each([
  [0, 'None'],
  [260, 'Message, Exception'],
  [844 | 16, 'LocationInfo, Partial'],
  [FIX_FLAGS.All, 'All'],
  [FIX_FLAGS.All & ~16, 'Mdc, Ndc, UserName, Identity, Partial'],
])('%i is spelt %s', (bits, names) => expect(spellFlags(bits, FIX_FLAGS)).toBe(names));
