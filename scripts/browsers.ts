// Does the studio's main job in Firefox and WebKit, on Linux. docs/install.md says what that covers.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import http from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { startStudio } from '../src/cli/server/server';
import { BROWSERS, isOnPath, startDisplay, withBrowser, type Browser } from './browsers/launch';
import { editAndShare, followLinkAndOpenFolder, type Visit } from './browsers/main-job';
import { RECORDINGS, replayRecordings } from './browsers/recorded-cases';

const PICTURES = 'test-results/browsers';

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

const known = Object.keys(BROWSERS);
const chosen = (process.argv.length > 2 ? process.argv.slice(2) : known).map((name) => ({
  name,
  browser: BROWSERS[name] ?? stop(`There is no browser named ${name}. The browsers are: ${known.join(', ')}.`),
}));
const missing = [
  ['Xvfb', 'Debian’s xvfb'] as const,
  ['xdotool', 'Debian’s xdotool'] as const,
  ...chosen.map(({ browser }) => [browser.driver, browser.source] as const),
].filter(([program]) => !isOnPath(program));
if (missing.length > 0) stop(missing.map(([name, source]) => `${name} is not on the PATH (${source}).`).join('\n'));

// As in the browser tests, E2E_SITE names a site that is already built. E2E_PORT is the first of five ports.
const { E2E_SITE, E2E_PORT } = process.env;
const port = Number(E2E_PORT ?? 4830);
if (!E2E_SITE) execFileSync(process.execPath, ['scripts/build.js', 'site'], { stdio: 'inherit' });
const { address, server } = await startStudio({ site: path.resolve(E2E_SITE ?? 'dist/site'), port });
const refuser = http.createServer((_, response) => response.writeHead(403).end()).listen(port + 1, '127.0.0.1');
const stopDisplay = await startDisplay();

async function visit(
  name: string,
  browser: Browser,
  isDark: boolean,
  act: (visit: Visit) => Promise<void>,
): Promise<void> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'log4net-studio-'));
  const theme = isDark ? 'dark' : 'light';
  try {
    await withBrowser(browser, { port: port + 2, proxyPort: port + 1, home, isDark }, async (session, version) => {
      console.log(`${name} ${version}, ${theme}`);
      const step: Visit['step'] = async (title, run) => {
        try {
          await run();
          console.log(`  ok      ${title}`);
        } catch (error) {
          console.log(`  FAILED  ${title}`);
          throw error;
        } finally {
          const picture = `${name}-${theme}-${title.replace(/\W+/g, '-')}.png`;
          fs.writeFileSync(path.join(PICTURES, picture), await session.screenshot());
        }
      };
      await act({ browser, session, home, step });
    });
  } finally {
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function tryBrowser(name: string, browser: Browser): Promise<void> {
  let link = '';
  await visit(name, browser, false, async (first) => void (link = await editAndShare(first, address)));
  await visit(name, browser, true, async (second) => {
    await followLinkAndOpenFolder(second, link);
    await second.step(`replay ${RECORDINGS.length} recorded cases`, () => replayRecordings(second.session));
  });
}

fs.mkdirSync(PICTURES, { recursive: true });
for (const { name, browser } of chosen) {
  // Each step builds on those before it, so the first failure ends a browser's turn.
  await tryBrowser(name, browser).catch((error: unknown) => {
    console.error(`${name}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  });
}
console.log(`A picture of each step is in ${PICTURES}.`);
stopDisplay();
for (const listening of [server, refuser]) listening.close().closeAllConnections();
