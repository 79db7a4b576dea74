import fs from 'node:fs';
import { expect, it } from 'vitest';
import { perform } from '../tasks';

const progress = { watch() {}, beat() {}, reach() {} };
const config = { name: 'twice.config', bytes: fs.readFileSync('docs/samples/twice.config') };
const graph = (input) =>
  perform({ task: 'graph', input: { config, target: {}, format: 'mermaid', scheme: 'light', ...input } }, progress);

it.each([
  [{}, /^flowchart LR\n/],
  [{ format: 'markdown' }, /^```mermaid\nflowchart LR\n[^]*\n```\n$/],
  [{ format: 'svg', scheme: 'dark' }, /^<svg [^]*fill="#161922"/],
  [{ event: { logger: 'Shop.Orders', level: 'info' } }, /gets it twice[^]*L1 ==> L0[^]*INFO from Shop\.Orders/],
  [{ target: { os: 'linux' } }, /Linux/],
])('draws with %j', (input, output) => {
  expect(graph(input)).toEqual({ status: 0, output: expect.stringMatching(output) });
});

it.each([
  [{ event: { logger: 'Shop', level: 'LOUD' } }, 'has no level LOUD'],
  [{ config: { name: 'a.config', bytes: Buffer.from('<log4net>') } }, 'a.config:1:2: The XML is not well formed'],
])('refuses bad input, case %#', (input, complaint) => {
  expect(graph(input)).toEqual({ status: 2, complaint: expect.stringContaining(complaint) });
});
