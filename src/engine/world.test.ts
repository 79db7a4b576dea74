import { expect, test, vi } from 'vitest';
import { LIMITS } from '../config/limits';
import { appender, layout, log, play, refs } from './testing/play';

// The true limit takes seconds to reach.
vi.mock(import('../config/limits'), async (original) => {
  const limits = await original();
  return { ...limits, LIMITS: { ...limits.LIMITS, renames: 45 } as unknown as typeof LIMITS };
});

const rolling = (countDirection: number) =>
  `${appender(
    'A',
    'RollingFile',
    `<file value="a.log" /><rollingStyle value="Size" /><maximumFileSize value="1" /><maxSizeRollBackups value="-1" />
     <countDirection value="${countDirection}" />${layout()}`,
  )}<root>${refs('A')}</root>`;

test('the renames of all rolls count towards one limit', () => {
  // Ten rolls rename 0 + 1 + … + 9 backups.
  expect(play(rolling(-1), [{ ...log('x'), repeat: 11 }]).files()).toHaveLength(11);
  expect(() => play(rolling(-1), [{ ...log('x'), repeat: 12 }])).toThrow(`more than ${LIMITS.renames} backups`);
  expect(play(rolling(1), [{ ...log('x'), repeat: 100 }]).files()).toHaveLength(100);
});
