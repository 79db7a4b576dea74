// Each folder of findings/ holds a small input and the calls to make on it. docs/maintainers/conformance.md has the format.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { commandInProcess } from '../src/cli/testing/command-in-process';
import { scratchFolder } from '../src/cli/testing/scratch';

const ROOT = 'conformance/findings';
const SEVERITIES = ['hint', 'warning', 'error'];

const scratch = scratchFolder();
const run = commandInProcess(scratch);

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .sort();
const contentsOf = (folder) =>
  filesIn(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), 'latin1')]);
const pattern = (source) => new RegExp(source, 'is');

function matching(output, { code, atLeast = 'hint', text = '', file = '' }) {
  return JSON.parse(output).filter(
    (found) =>
      (code === undefined || found.code === code) &&
      SEVERITIES.indexOf(found.severity) >= SEVERITIES.indexOf(atLeast) &&
      pattern(text).test(found.message) &&
      found.file.endsWith(file),
  );
}

/** Objects may have more fields than are wanted, and lists more items. */
function holding(wanted) {
  if (Array.isArray(wanted)) return expect.arrayContaining(wanted.map(holding));
  if (wanted === null || typeof wanted !== 'object') return wanted;
  return expect.objectContaining(
    Object.fromEntries(Object.entries(wanted).map(([key, value]) => [key, holding(value)])),
  );
}

const names = filesIn(ROOT)
  .filter((file) => path.basename(file) === 'expect.json')
  .map((file) => path.dirname(file));

test.each(names)('%s', async (name) => {
  const source = path.join(ROOT, name);
  const { checks } = JSON.parse(fs.readFileSync(path.join(source, 'expect.json'), 'utf8'));
  for (const { args, status, says, never, finds, lacks, json, unchanged, ...unknown } of checks) {
    expect(unknown).toEqual({});
    const folder = fs.mkdtempSync(path.join(scratch, 'finding-'));
    fs.cpSync(source, folder, { recursive: true, filter: (file) => path.basename(file) !== 'expect.json' });
    const before = contentsOf(folder);
    const result = await run(finds || lacks || json ? [...args, '--json'] : args, undefined, folder);
    const said = result.stdout + result.stderr;
    expect(status === undefined ? [0, 1] : [status], said).toContain(result.status);
    if (says) expect(said).toMatch(pattern(says));
    if (never) expect(said).not.toMatch(pattern(never));
    if (finds) expect(matching(result.stdout, finds), said).not.toEqual([]);
    if (lacks) expect(matching(result.stdout, lacks)).toEqual([]);
    if (json) expect(JSON.parse(result.stdout)).toEqual(holding(json));
    if (unchanged) expect(contentsOf(folder)).toEqual(before);
  }
});
