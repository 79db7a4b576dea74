// Records what .NET and Mono answer, and the tables that src/dotnet takes from .NET.
import fs from 'node:fs';
import { CODE_PAGE, LEGACY_CODE_PAGES } from '../../src/dotnet/code-pages';
import { recordingOf, type Topic } from '../../src/dotnet/testing/recorded';
import { ask } from './probe';
import { drawWith } from './questions/random';
import { QUESTIONS, recordRows } from './topics';

/** Writes one row to a line, with invisible characters escaped, so that a change can be read in a diff. */
function write(file: URL, rows: readonly unknown[]): void {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const lines = rows.map((row) => JSON.stringify(row).replace(/(?=[^ -~])(?=[\0-\uffff])[\p{C}\p{Z}\p{M}]/gu, escape));
  fs.writeFileSync(file, `[\n${lines.join(',\n')}\n]\n`);
}

const table = (name: string): URL => new URL(`../../src/dotnet/${name}.recorded.json`, import.meta.url);

const pages = [CODE_PAGE.latin1, ...LEGACY_CODE_PAGES.map(([page]) => page)].map((page) => [String(page)]);
const uppers = ask('net', 'upper-characters', pages);
const fits = ask('net', 'best-fit', pages);
write(
  table('code-pages'),
  pages.map(([page], at) => [page, uppers[at], fits[at]]),
);

const [zones = ''] = ask('net', 'windows-zones', [['']]);
write(
  table('windows-zones'),
  zones.split('\n').map((line) => line.split('\t')),
);

for (const topic of Object.keys(QUESTIONS) as Topic[]) write(recordingOf(topic), recordRows(topic, drawWith(1, 1)));
