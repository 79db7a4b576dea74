import { expect, test } from 'vitest';
import { load, parseScenario, run } from '../../src';
import { reachesOf } from '../../src/analysis/routing/reach';
import { findLevel } from '../../src/config/convert';
import type { Provider } from '../../src/config/provider';
import { loadOrThrow } from '../../src/engine/load';
import { providerHostOf } from '../../src/project/provider/provider-host';
import { readProvider } from '../../src/project/provider/read-provider';
import { PROVIDER_PACKAGE } from '../../src/project/provider/versions';
import { CASES, SHAPE_CASES, VERSIONS, type ProviderCase } from './cases';
import recorded from './recorded.json';
import { MARKING_CONFIG, predict, SNIPPET_CASES, snippetsFor } from './snippet-cases';

const outputs: Record<string, string | { throws: string }> = recorded.outputs;
const origin = { file: 'Program.cs', line: 1, column: 1 };

/** Reads the case's files as those of a project. What its code does is given, as the C# reader would find it. */
async function providerOf(given: ProviderCase): Promise<Provider | undefined> {
  const folder = {
    files: Object.entries(given.files).map(([path, text]) => ({ path, size: text.length })),
    read: (path: string) => Promise.resolve(new TextEncoder().encode(given.files[path])),
  };
  const project = {
    project: 'Shop.csproj',
    kind: 'aspnet-core' as const,
    packages: [{ value: { name: PROVIDER_PACKAGE, version: VERSIONS[1] }, origin }],
    starts: [
      { kind: 'provider' as const, origin, options: { OverrideCriticalLevelWith: given.overrideCritical ?? '' } },
    ],
    filters: given.filters?.map((filter) => ({ ...filter, origin })),
    loggers: (given.direct ?? []).map((name) => ({ name, through: 'log4net' as const, origin })),
    doubts: [],
  };
  return providerHostOf({ ...project, provider: await readProvider(folder, project) }, given.environment);
}

test.each(CASES)('$name', async (given) => {
  const real = outputs[given.name];
  const provider = await providerOf(given);
  const isRefused = expect.stringContaining('fails as it starts') as unknown;
  expect(provider?.doubts).toEqual(typeof real === 'string' ? [] : [isRefused]);
  if (typeof real !== 'string') return;
  const host = { log4net: '2.0.17', runtime: 'net', os: 'linux', provider };
  const scenario = parseScenario(JSON.parse(JSON.stringify({ host, steps: given.events.map((log) => ({ log })) })));
  const loaded = load(given.files['log4net.config'], scenario.host);
  expect(loaded.ok && run(loaded.config, scenario).simulation.result().stdout).toBe(real);
});

test('the routing that the matrix, the diff and the forecast read agrees with the generated cases', async () => {
  const names = ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL'];
  for (const given of CASES.filter(({ name }) => name.startsWith('generated'))) {
    const { configuration, host } = loadOrThrow(given.files['log4net.config'], { provider: await providerOf(given) });
    const reaches = reachesOf(configuration, host);
    const written = given.events.map(({ logger, message = '' }, index) => {
      const level = findLevel(configuration.levels, names[index % names.length] ?? '');
      return level && reaches.of(logger, level).passages.get('C')?.least ? `${message}${level.name} ` : '';
    });
    expect(written.join(''), given.name).toBe(outputs[given.name]);
  }
});

test.each(SHAPE_CASES)('Start-up judges $name', ({ name, files, watch }) => {
  const real = outputs[name];
  const isLoaded = typeof real === 'string' && real !== '';
  expect(predict(files['log4net.config'], { watch })).toMatchObject({
    verdict: isLoaded ? 'loaded' : 'not-loaded',
    reading: isLoaded ? (watch ? 'watched' : 'once') : 'never',
  });
});

test.each(SNIPPET_CASES)('the snippets of Start-up work: $name', (given) => {
  const { snippets, output, withoutFile } = recorded.startUp[given.name as 'watched'];
  expect(snippetsFor(given), 'The snippets have changed: record again.').toEqual(snippets);
  const { reloads } = predict(MARKING_CONFIG, given);
  expect(output).toBe(`open:before\n${reloads ? 'changed' : 'open'}:after\n`);
  const { findings } = predict(MARKING_CONFIG, given, { isLeftBehind: true });
  expect(withoutFile).toBe(findings.some(({ code }) => code === 'provider-throws') ? 'crashed' : '');
});
