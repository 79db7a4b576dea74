import fs from 'node:fs';
import { chromium, type Browser, type Page } from '@playwright/test';
import { startStudio } from '../src/cli/server/server';
import type { Scenario } from '../src/engine/scenario';
import { built, type Build } from './built';

/** Gives `use` a blank page of a new Chromium, and the address of the built studio. */
export async function withPage<Result>(
  use: (page: Page, address: string) => Promise<Result>,
  build: Build = built,
): Promise<Result> {
  const { address, server } = await startStudio({ site: build('site'), port: 0 });
  server.unref();
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM_PATH });
  try {
    return await use(
      await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' }),
      address,
    );
  } finally {
    await browser.close();
    server.close();
  }
}

async function choose(page: Page, click: () => Promise<void>, name: string, text: string): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click()]);
  await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
}

// Finding an element by its role walks the whole page, in the page's own time and memory, so these go by text.
export const button = (page: Page, text: string): ReturnType<Page['locator']> =>
  page.locator(`button:has(:text-is("${text}")), button:text-is("${text}"), button[aria-label="${text}"]`).first();

export async function openConfig(page: Page, address: string, config: string): Promise<void> {
  await page.goto(address);
  await page.locator('.view-line').first().waitFor();
  await choose(page, () => button(page, 'Open').click(), 'bench.config', config);
  await button(page, 'File: bench.config').waitFor();
}

export async function importScenario(page: Page, scenario: Scenario): Promise<void> {
  await button(page, 'Scenario').click();
  const item = page.locator('[role=menuitem]', { hasText: 'Import JSON' });
  await choose(page, () => item.click(), 'scenario.json', JSON.stringify(scenario));
}

/** The most that the tab's process, workers included, has ever held in memory. Undefined except on Linux. */
export async function peakOfTab(browser: Browser | null): Promise<number | undefined> {
  if (!browser || process.platform !== 'linux') return undefined;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) * 1024);
  return Math.max(...peaks);
}
