import { expect, test } from 'vitest';
import { MAJORS, RUNTIMES } from '../releases';
import { hasBehaviour, type Behaviour } from './behaviours';

const buildsWith = (behaviour: Behaviour) =>
  MAJORS.flatMap((log4net) =>
    RUNTIMES.filter((runtime) => hasBehaviour({ log4net, runtime }, behaviour)).map(
      (runtime) => `${log4net}-${runtime}`,
    ),
  );

test('"since" includes its release, "until" does not, and a runtime narrows either', () => {
  expect(buildsWith('hasNoLock')).toEqual(['3-net', '3-netfx']);
  expect(buildsWith('hasNetSendAppender')).toEqual(['2-net', '2-netfx']);
  expect(buildsWith('hasRemotingAppender')).toEqual(['2-netfx']);
  expect(buildsWith('hasEventLog')).toEqual(['2-netfx', '3-netfx']);
});
