import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { checking, checkingLarge, millionByCommand } from './command';
import { readingFolder } from './folder';
import { growth } from './growth';
import { forecasting, replaying } from './long-work';
import { download, millionInPage, typing } from './page';
import { printRow, type Row } from './report';
import { throughput } from './throughput';

const MEASURES = new Map<string, (scratch: string) => Row[] | Promise<Row[]>>([
  ['throughput', throughput],
  ['typing', typing],
  ['download', download],
  ['million', async (scratch) => [...(await millionInPage()), ...millionByCommand(scratch)]],
  ['check', checking],
  ['large', checkingLarge],
  ['folder', readingFolder],
  ['forecast', forecasting],
  ['replay', replaying],
  ['growth', growth],
]);

const wanted = process.argv.slice(2);
if (wanted.some((name) => !MEASURES.has(name))) {
  console.error(`Usage: npm run bench [-- ${[...MEASURES.keys()].join('|')}…]`);
  process.exit(2);
}

const load = (): string => os.loadavg()[0]?.toFixed(1) ?? '';
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, Node ${process.version}, load ${load()}\n`);
printRow({ measure: 'Measure', target: 'Target', figure: 'Figure' });
printRow({ measure: '---', target: '---', figure: '---' });
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-bench-'));
for (const [name, measure] of MEASURES) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  try {
    (await measure(scratch)).forEach(printRow);
  } catch (error) {
    printRow({ measure: name, target: '', figure: 'failed' });
    console.error(error);
    process.exitCode = 1;
  }
}
fs.rmSync(scratch, { recursive: true });
console.log(`\nDone in ${process.uptime().toFixed(0)} s, load ${load()}`);
