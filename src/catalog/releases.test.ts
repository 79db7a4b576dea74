import { expect, test } from 'vitest';
import {
  counterpartOf,
  isRecorded,
  knownVersions,
  majorOf,
  nearestRecorded,
  parseRelease,
  RECORDED_VERSIONS,
} from './releases';

test('the recorded releases are listed oldest first, and each runs as itself', () => {
  expect(RECORDED_VERSIONS).toEqual(RECORDED_VERSIONS.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })));
  expect(RECORDED_VERSIONS.map(nearestRecorded)).toEqual(RECORDED_VERSIONS);
});

test('a major version alone stays what the formats fix', () => {
  expect([nearestRecorded('2'), nearestRecorded('3')]).toEqual(['2.0.12', '3.6.0']);
  expect([isRecorded('2'), isRecorded('3'), isRecorded('2.0.15')]).toEqual([true, true, false]);
});

test.each([
  [' 2 ', '2'],
  ['2.0.8', '2.0.8'],
  ['2.0.8.0', '2.0.8'],
  ['1.2.10.0', '1.2.10'],
  ['1.2.11', '2.0.0'],
  ['1.2.13.0', '2.0.3'],
  ['1.2.15', '2.0.5'],
  ['3.9.1', '3.9.1'],
])('"%s" names the release %s', (text, release) => expect(parseRelease(text)).toBe(release));

test.each(['', '1', '4', '2.0', '2.0.99', '2.0.08', '3.0.9', '9.9.9', 'latest'])('"%s" names no release', (text) =>
  expect(parseRelease(text)).toBeUndefined(),
);

test('a release that was not recorded runs as one of its own major version', () => {
  for (const version of knownVersions()) expect(majorOf(nearestRecorded(version)), version).toBe(majorOf(version));
  expect(nearestRecorded('3.9.1')).toBe('3.6.0');
});

test('every release is compared with the newest, and the newest with log4net 2', () => {
  expect(['2', '2.0.8', '3.1.0', '3', '3.6.0'].map(counterpartOf)).toEqual(['3', '3', '3', '2', '2']);
});
