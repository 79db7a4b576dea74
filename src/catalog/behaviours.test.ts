import { expect, test } from 'vitest';
import { hasBehaviour, type Behaviour } from './behaviours';
import { counterpartOf, majorOf, NUGET_VERSIONS, RELEASE_IDS, RUNTIMES } from './releases';

const buildsWith = (behaviour: Behaviour) =>
  RELEASE_IDS.flatMap((log4net) =>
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

test('the releases are listed oldest first', () => {
  const versions = RELEASE_IDS.map((release) => NUGET_VERSIONS[release]);
  expect(versions).toEqual(versions.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })));
});

test('a release knows its major version, and which other to be compared with', () => {
  expect([majorOf('2'), majorOf('3')]).toEqual(['2', '3']);
  expect([counterpartOf('2'), counterpartOf('3')]).toEqual(['3', '2']);
});
