import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { request, Session, until } from './webdriver';

export interface Setup {
  /** The driver listens here, and may use the next two ports too. */
  port: number;
  /** A proxy on 127.0.0.1 that refuses everything, so that a browser reaches nothing but the site. */
  proxyPort: number;
  /** An empty folder, which takes the profile and the downloads. */
  home: string;
  isDark: boolean;
}

export interface Browser {
  driver: string;
  /** Says where to get the driver. */
  source: string;
  /** Whether the script saves real downloads and works the real dialog for a folder. If not, it stands in for both. */
  usesDisk: boolean;
  arguments(setup: Setup): string[];
  capabilities(setup: Setup): object;
}

const QUIET_FIREFOX = {
  'app.normandy.enabled': false,
  'app.update.disabledForTesting': true,
  'browser.newtabpage.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.downloads.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'browser.search.update': false,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'datareporting.usage.uploadEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.getAddons.cache.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
};

export const BROWSERS: Record<string, Browser> = {
  firefox: {
    driver: 'geckodriver',
    source: 'from Mozilla or conda-forge, with Firefox',
    usesDisk: true,
    arguments: ({ port }) => [`--port=${port}`, `--marionette-port=${port + 1}`, `--websocket-port=${port + 2}`],
    capabilities: ({ home, isDark }) => ({
      'moz:firefoxOptions': {
        // Without this, a released Firefox ignores the preference for its settings server.
        env: { MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
        prefs: {
          ...QUIET_FIREFOX,
          'browser.download.alwaysOpenPanel': false,
          'browser.download.dir': home,
          'browser.download.folderList': 2,
          'layout.css.prefers-color-scheme.content-override': isDark ? 0 : 1,
        },
      },
    }),
  },
  webkit: {
    driver: 'WebKitWebDriver',
    source: 'Debian’s webkit2gtk-driver',
    usesDisk: false,
    arguments: ({ port }) => [`--port=${port}`],
    capabilities: () => ({}),
  },
};

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(path.delimiter).some((folder) => fs.existsSync(path.join(folder, program)));
}

/** Starts an X server without a screen, and points this process and its children at it. Returns what stops it. */
export async function startDisplay(): Promise<() => void> {
  const options = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', '1600x1000x24'];
  const server = spawn('Xvfb', options, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [number] = (await once(server.stdout, 'data')) as [Buffer];
  process.env.DISPLAY = `:${String(number).trim()}`;
  process.env.GDK_BACKEND = 'x11';
  // Without a graphics card, WebKit's screenshots may otherwise be black.
  process.env.WEBKIT_DISABLE_COMPOSITING_MODE = '1';
  delete process.env.WAYLAND_DISPLAY;
  return () => server.kill();
}

async function resizePage(session: Session, width: number, height: number): Promise<void> {
  await until(`a page of ${width}×${height}`, async () => {
    const [outerWidth = 0, outerHeight = 0, innerWidth = 0, innerHeight = 0] = await session.run<number[]>(
      'return [outerWidth, outerHeight, innerWidth, innerHeight]',
    );
    if (innerWidth === width && innerHeight === height) return true;
    const size = { width: width + outerWidth - innerWidth, height: height + outerHeight - innerHeight };
    await session.post('window/rect', size);
    return false;
  });
}

/** Opens a browser with a new profile and a page of 1366×650, and closes it when `use` ends. */
export async function withBrowser(
  browser: Browser,
  setup: Setup,
  use: (session: Session, version: string) => Promise<void>,
): Promise<void> {
  const env = { ...process.env, HOME: setup.home, GTK_THEME: setup.isDark ? 'Adwaita:dark' : 'Adwaita' };
  const driver = spawn(browser.driver, browser.arguments(setup), { env, stdio: 'ignore' });
  const hasEnded = once(driver, 'exit');
  const url = `http://127.0.0.1:${setup.port}`;
  const refuser = `127.0.0.1:${setup.proxyPort}`;
  const proxy = { proxyType: 'manual', httpProxy: refuser, sslProxy: refuser, noProxy: ['127.0.0.1'] };
  try {
    await until(browser.driver, () => request('GET', `${url}/status`));
    const alwaysMatch = { proxy, timeouts: { script: 120_000 }, ...browser.capabilities(setup) };
    const started = await request<{ sessionId: string; capabilities: { browserVersion: string } }>(
      'POST',
      `${url}/session`,
      { capabilities: { alwaysMatch } },
    );
    const session = new Session(`${url}/session/${started.sessionId}`);
    try {
      await resizePage(session, 1366, 650);
      await use(session, started.capabilities.browserVersion);
    } finally {
      await session.close();
    }
  } finally {
    driver.kill();
    await hasEnded;
  }
}
