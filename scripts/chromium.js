import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import path from 'node:path';
import { announce, succeeds, toolScript } from './tools.js';

const isWindows = process.platform === 'win32';

/** The headless shell comes first, since it has no window to set up for each test. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
];

function onPath() {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return COMMANDS.flatMap((name) => folders.map((folder) => path.join(folder, isWindows ? `${name}.exe` : name)));
}

/** On Windows and macOS, browsers do not put themselves on the PATH. */
function inUsualPlaces() {
  if (process.platform === 'darwin') {
    return ['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);
  }
  const folders = [process.env.ProgramFiles, process.env['ProgramFiles(x86)'], process.env.LOCALAPPDATA].filter(
    Boolean,
  );
  const programs = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
  return programs.flatMap((program) => folders.map((folder) => path.join(folder, program)));
}

/** A file can be there and not start: Ubuntu has a stub for its snap, and a download can lack system libraries. */
function works(file) {
  try {
    // On Windows, --version opens a window.
    return statSync(file).isFile() && (isWindows || spawnSync(file, ['--version'], { timeout: 30_000 }).status === 0);
  } catch {
    return false;
  }
}

async function fromPlaywright() {
  const { chromium } = await import('@playwright/test');
  const file = chromium.executablePath();
  if (works(file)) return file;
  announce("Installing Playwright's Chromium");
  succeeds(process.execPath, [toolScript('@playwright/test', 'playwright'), 'install', '--no-shell', 'chromium']);
  return works(file) ? file : undefined;
}

function fromDebian() {
  if (process.platform !== 'linux' || process.getuid() !== 0) return undefined;
  announce("Installing Debian's Chromium");
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  succeeds('apt-get', ['update'], { env });
  succeeds('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium-headless-shell'], { env });
  return onPath().find(works);
}

/** The path of a Chromium that starts. Installs one when it finds none; failing that, says what to do. */
export async function findChromium() {
  const setting = process.env.CHROMIUM_PATH;
  const found = setting
    ? [path.resolve(setting)].find(works)
    : ([...onPath(), ...inUsualPlaces()].find(works) ?? (await fromPlaywright()) ?? fromDebian());
  if (found) return found;
  console.error(
    setting
      ? `\nCHROMIUM_PATH is ${setting}, which does not start.`
      : '\nThe browser tests need Chromium. Install Chromium or Google Chrome (on Debian: sudo apt-get install chromium), ' +
          'or run "npx playwright install --with-deps chromium", or set CHROMIUM_PATH to the program.',
  );
  return undefined;
}
