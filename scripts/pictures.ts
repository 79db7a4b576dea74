// Takes the pictures of the manual. docs/maintainers/manual.md says how to add one.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { startStudio } from '../src/cli/server/server';
import { takePicture } from './pictures/camera';
import { PICTURES } from './pictures/list';

const wanted = process.argv.slice(2);
const known = Object.keys(PICTURES);
const unknown = wanted.filter((name) => !known.includes(name));
if (unknown.length > 0) {
  console.error(`There is no picture named ${unknown.join(', ')}. The pictures are: ${known.join(', ')}.`);
  process.exit(2);
}

// As in the browser tests, E2E_SITE names a site that is already built, and E2E_PORT the port to serve it on.
const { E2E_SITE, E2E_PORT, CHROMIUM_PATH } = process.env;
if (!E2E_SITE) execFileSync(process.execPath, ['scripts/build.js', 'site'], { stdio: 'inherit' });
const { address, server } = await startStudio({
  site: path.resolve(E2E_SITE ?? 'dist/site'),
  port: Number(E2E_PORT ?? 0),
});
server.unref();

// Text without coloured fringes looks the same on every screen, and makes smaller files.
const browser = await chromium.launch({ executablePath: CHROMIUM_PATH, args: ['--disable-lcd-text'] });
for (const [name, picture] of Object.entries(PICTURES)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  const file = `docs/pictures/${name}.png`;
  try {
    await takePicture(browser, address, picture, file);
    console.log(file);
  } catch (error) {
    console.error(`${file} was not taken: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
await browser.close();
server.close();
