import { expect, test } from 'vitest';
import { resolveHost } from '../host';
import { TextLog } from '../text-log';
import { Disk, FileLockedError } from './disk';

test.each([
  { holderShares: true, newcomerShares: true, refused: false },
  { holderShares: true, newcomerShares: false, refused: true },
  { holderShares: false, newcomerShares: true, refused: true },
])('Windows opens a file twice only when both sides share it: %o', ({ holderShares, newcomerShares, refused }) => {
  const disk = new Disk(
    resolveHost({ os: 'windows' }),
    () => 0,
    () => new TextLog(),
  );
  disk.open('a.log', { append: true, shared: holderShares });
  const openAgain = () => disk.open('a.log', { append: true, shared: newcomerShares });
  if (refused) expect(openAgain).toThrow(FileLockedError);
  else expect(openAgain().shared).toBe(true);
});
