import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { noticesFor } from './notices/text';

function noticesOfPackage(manifest: object, files: Record<string, string> = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-package-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const all = { ...files, 'package.json': JSON.stringify({ name: 'sample', version: '1.0.0', ...manifest }) };
  for (const [name, text] of Object.entries(all)) fs.writeFileSync(path.join(folder, name), text);
  return noticesFor([folder]);
}

test('a notice has the licence and the NOTICE file of a package', () => {
  const notices = noticesOfPackage({ license: 'Apache-2.0' }, { 'LICENSE.md': 'The terms.', NOTICE: 'The credit.' });
  expect(notices).toMatch(/## sample - 1.0.0 \(Apache-2.0\)[^]*The terms\.[^]*The credit\./);
});

test('a licence that is only named gets its standard text', () => {
  const notices = noticesOfPackage({ license: 'ISC', author: { name: 'Sample Ltd' } });
  expect(notices).toContain('Copyright (c) Sample Ltd\n\nPermission to use, copy, modify');
});

test('a package whose licence text is unknown stops the build', () => {
  expect(() => noticesOfPackage({})).toThrow('sample is bundled, but it has no licence.');
  expect(() => noticesOfPackage({ license: 'Zlib' })).toThrow('scripts/notices/Zlib.txt');
});
