import { play } from '../../src/analysis/run/play';
import type { Setup, StartUp } from '../../src/analysis/start-up/model';
import { startUp } from '../../src/analysis/start-up/start-up';
import type { Release } from '../../src/catalog/releases';
import { loadOrThrow } from '../../src/engine/load';
import { section } from '../start-up/cases';

export interface SnippetCase {
  name: string;
  log4net: Release;
  fileName: string;
  watch: boolean;
}

export const MARKING_CONFIG = section('open');

export const SNIPPET_CASES: SnippetCase[] = [
  { name: 'not watched', log4net: '3', fileName: 'log4net.config', watch: false },
  { name: 'watched', log4net: '2', fileName: 'logging.xml', watch: true },
];

/** What the Start-up tab says of a config that AddLog4Net reads. */
export function predict(text: string, given: Partial<SnippetCase>, more: Partial<Setup> = {}): StartUp {
  const { log4net = '2', fileName = 'log4net.config', watch } = given;
  const host = { log4net, runtime: 'net', os: 'linux' } as const;
  const run = play(loadOrThrow(text, host), { version: 1, host, steps: [] });
  return startUp(run, fileName, { application: 'aspnet-core', form: 'provider', watch, ...more });
}

export function snippetsFor(given: SnippetCase): Record<string, string> {
  return Object.fromEntries(predict(MARKING_CONFIG, given).snippets.map(({ id, text }) => [id, text]));
}
