import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Studio } from '../../e2e/studio';

/** The bytes of a file in docs/samples. */
export function sample(name: string): Buffer {
  return readFileSync(new URL(`../../docs/samples/${name}`, import.meta.url));
}

/** Opens a config of docs/samples, with the given steps in place of the default events. */
export async function openSample(studio: Studio, name: string, steps?: object[]): Promise<void> {
  await studio.open(sample(name), name);
  if (!steps) return;
  await studio.importScenario({ steps });
  await studio.button('Dismiss').click();
}

/** Opens the sample repository, which leaves the page at its list of configs. */
export async function openSampleFolder(studio: Studio): Promise<void> {
  const choosing = studio.page.waitForEvent('filechooser');
  await studio.pick('A folder or a file', 'Open a folder…');
  await (await choosing).setFiles(fileURLToPath(new URL('../../docs/samples/shop', import.meta.url)));
}

/** A log as daily.config would write it, most of which comes from one logger. */
export function noisyLog(): Buffer {
  const lines = Array.from({ length: 20_000 }, (_, index) => {
    const time = new Date(Date.UTC(2026, 2, 14, 9) + index * 200).toISOString();
    return `${time.slice(0, 10)} ${time.slice(11, 19)},${time.slice(20, 23)} ${eventAt(index)}\r\n`;
  });
  return Buffer.from(lines.join(''));
}

function eventAt(index: number): string {
  if (index % 100 === 0) return `ERROR Shop.Payments - Card declined for order ${index}`;
  if (index % 5 === 0) return `INFO  Shop.Orders - Order ${index} placed`;
  if (index % 7 === 0) return `INFO  Shop.Data - Query ${index} took 12 ms`;
  return `INFO  Shop.Cache - Item ${index} was found in the cache`;
}
