import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { transformWithOxc } from 'vite';
import type { Build } from '../src/studio/offline/service-worker';

const SOURCE = 'src/studio/offline/service-worker.ts';
const OUTPUT = 'service-worker.js';
/** An embed is shown inside pages that come from the network, so the service worker leaves it to the browser. */
const NOT_KEPT = [OUTPUT, 'embed.html'];

function describeBuild(site: string): Build {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .filter((file) => !NOT_KEPT.includes(file) && statSync(path.join(site, file)).isFile())
    .map((file) => file.replaceAll(path.sep, '/'))
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(path.join(site, file)));
  const entry = /<script[^>]* src="\.\/([^"]+)"/.exec(readFileSync(path.join(site, 'index.html'), 'utf8'))?.[1];
  if (!entry) throw new Error('The built index.html starts no script.');
  return { version: hash.digest('hex').slice(0, 16), files, entry };
}

/** Adds the service worker to a built site, with the list of the site's files in it. */
export async function writeServiceWorker(site: string): Promise<void> {
  const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
  // Not every browser takes a module as a service worker.
  const script = code.replace(/^export \{\};?$/m, '');
  writeFileSync(path.join(site, OUTPUT), `const BUILD = ${JSON.stringify(describeBuild(site))};\n${script}`);
}
