// Compares the studio with Microsoft.Web.Xdt on generated cases, on the transforms that the studio writes, and on
// the transforms in the given folders: npx tsx conformance/transforms/fuzz.ts [--count N] [--seed TEXT] [FOLDER...]
import fs from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';
import { smallestTransform } from '../../src/project/transforms/smallest';
import { decodeFile } from '../../src/xml/file-encoding';
import { ourVerdict, recordedVerdict } from './agreement';
import { generateCase, generateChange } from './generate';
import { isRecordable, recordTransforms, type TransformCase } from './recorder';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '3000' }, seed: { type: 'string', default: '1' } },
});
const seeds = Array.from({ length: Number(values.count) }, (_, index) => `${values.seed}/${index}`);

function compare(title: string, cases: readonly TransformCase[]): void {
  const recorded = recordTransforms(cases).map(recordedVerdict);
  const results = cases.map((one, index) => ({ ...one, ours: ourVerdict(one), real: recorded[index] }));
  const differing = results.filter(({ ours, real }) => !isDeepStrictEqual(ours, real));
  for (const one of differing.sort((a, b) => a.transform.length - b.transform.length).slice(0, 10))
    console.log(JSON.stringify(one));
  const errors = recorded.filter(({ xml }) => xml === 'error').length;
  console.log(`${title}: ${cases.length} cases, of which ${errors} end in an error and ${differing.length} differ`);
  if (differing.length > 0) process.exitCode = 1;
}

function writtenCases(seed: string): TransformCase[] {
  const { before, after } = generateChange(seed);
  const written = smallestTransform(before, after);
  if (!written.ok) console.log(`No transform for ${seed}: ${written.reason}`);
  return written.ok ? [{ base: before, transform: written.text }] : [];
}

function casesIn(folder: string): TransformCase[] {
  const read = (file: string): string => decodeFile(fs.readFileSync(file)).text;
  return globSync('**/*.*.config', { cwd: folder, absolute: true })
    .map((file) => ({ base: file.replace(/\.[^./]+\.config$/, '.config'), transform: read(file) }))
    .filter(({ base, transform }) => transform.includes('XML-Document-Transform') && fs.existsSync(base))
    .map(({ base, transform }) => ({ base: read(base), transform }))
    .filter(isRecordable);
}

compare('generated', seeds.map(generateCase));
for (const folder of positionals) compare(folder, casesIn(folder));
compare('written by the studio', seeds.slice(0, seeds.length / 10).flatMap(writtenCases));
