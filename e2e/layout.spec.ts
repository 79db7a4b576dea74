import type { Page } from '@playwright/test';
import { consoleConfig, expect, test } from './studio';
import { closeOverlay, LESSON, OVERLAYS, PANES } from './views';

/** Code and the matrix scroll in boxes of their own, and clipped text ends in an ellipsis. */
const MEANT_TO =
  '.editor *, .monaco-aria-container *, .matrix-scroll, .matrix-scroll *, pre, textarea, .clipped *, svg *';

/** What sticks out of the window, or scrolls sideways. */
function overflowing(page: Page): Promise<string[]> {
  return page.locator(`html, body *:not(${MEANT_TO})`).evaluateAll((elements) =>
    elements
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect();
        const scrolls = element.matches('html') || /auto|scroll/.test(getComputedStyle(element).overflowX);
        const isTooWide = scrolls && element.scrollWidth > element.clientWidth + 1;
        return width > 1 && (left < -1 || right > innerWidth + 1 || isTooWide);
      })
      .map((element) => element.outerHTML.slice(0, 120)),
  );
}

for (const [screen, width, height, overlays] of [
  ['a phone', 390, 844, OVERLAYS],
  ['1440×900 at 200% zoom', 720, 450, OVERLAYS],
  ['a wide screen', 2560, 1440, []],
] as const) {
  test(`nothing overflows sideways on ${screen}`, async ({ studio, page }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await expect(page.getByRole('tab', { name: 'XML' })).toHaveCount(width < 1100 ? 1 : 0);
    for (const view of [...PANES, ...overlays, LESSON]) {
      await view.show(studio);
      expect.soft(await overflowing(page), view.name).toEqual([]);
      if (OVERLAYS.includes(view)) await closeOverlay(studio);
    }
  });
}

test('the top bar keeps to one line with a long name, and the events have room at 200% zoom', async ({
  studio,
  page,
}) => {
  await studio.open(consoleConfig(), 'Contoso.Billing.Service.Production.exe.config');
  for (const width of [1100, 900, 720]) {
    await page.setViewportSize({ width, height: 450 });
    expect((await page.getByRole('banner').boundingBox())?.height).toBeLessThan(50);
    await expect.poll(() => overflowing(page)).toEqual([]);
  }
  const event = studio.region('Events').getByRole('option', { name: 'at FATAL' });
  await event.click();
  await expect(event).toBeInViewport({ ratio: 0.9 });
});
