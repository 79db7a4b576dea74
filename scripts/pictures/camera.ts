import { expect as defaultExpect, type Browser, type Locator, type ViewportSize } from '@playwright/test';
import { Studio } from '../../e2e/studio';

/** Waits longer than Playwright does by default, because the first answer of a pane includes loading its code. */
export const expect = defaultExpect.configure({ timeout: 30_000 });

export interface Picture {
  /** The size of the window, which decides how large the panes are. */
  window?: ViewportSize;
  /**
   * Starts on a first visit, waits until the page is ready, and returns the parts that the picture must hold. With no
   * parts, the picture shows the whole window.
   */
  arrange: (studio: Studio) => Promise<Locator[]>;
}

const USUAL_WINDOW: ViewportSize = { width: 1440, height: 900 };

/** The pane with this name, together with the tabs and tools above it. */
export function pane(studio: Studio, name: string): Locator {
  return studio.page
    .locator('[data-panel]')
    .filter({ has: studio.region(name) })
    .last();
}

/** The smallest rectangle that holds all the parts. */
async function frameAround(parts: Locator[]): Promise<{ x: number; y: number; width: number; height: number }> {
  const boxes = await Promise.all(
    parts.map(async (part) => {
      const box = await part.boundingBox();
      if (!box) throw new Error(`${String(part)} is not visible.`);
      return box;
    }),
  );
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** Each picture starts with empty storage, so that it does not depend on those before it. */
export async function takePicture(browser: Browser, address: string, picture: Picture, file: string): Promise<void> {
  const page = await browser.newPage({
    viewport: picture.window ?? USUAL_WINDOW,
    colorScheme: 'light',
    reducedMotion: 'reduce',
    locale: 'en-GB',
    serviceWorkers: 'block',
  });
  try {
    await page.goto(address);
    const studio = new Studio(page);
    // The rules answer last, so the page has settled once the opening example shows its hint.
    await expect(studio.region('Problems')).toContainText('hint');
    const parts = await picture.arrange(studio);
    await page.mouse.move(0, 0);
    await page.evaluate(() => document.fonts.ready);
    const clip = parts.length > 0 ? await frameAround(parts) : undefined;
    await page.screenshot({ path: file, clip, animations: 'disabled' });
  } finally {
    await page.close();
  }
}
