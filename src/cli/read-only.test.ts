import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { causeOf } from './outcome';
import { blameReadOnly } from './read-only';
import { scratchFolder } from './testing/scratch';

const scratch = scratchFolder();

// The errors are made up, because root may write to a read-only file.
it.each([
  ['EPERM', 0o444, 'it is read-only'],
  ['EACCES', 0o444, 'it is read-only'],
  ['EPERM', 0o644, 'permission is denied'],
  ['EBUSY', 0o444, 'another program has locked it'],
])('words %s on a file of mode %d as "%s"', async (code, mode, cause) => {
  const file = path.join(scratch, `${code}-${mode}.config`);
  fs.writeFileSync(file, '', { mode });
  expect(causeOf(await blameReadOnly(file, Object.assign(new Error(code), { code })))).toBe(cause);
});
