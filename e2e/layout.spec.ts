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
  for (const width of [1366, 1280, 1100, 900]) {
    await page.setViewportSize({ width, height: 450 });
    expect((await page.getByRole('banner').boundingBox())?.height).toBeLessThan(50);
    await expect.poll(() => overflowing(page)).toEqual([]);
    const [redo, views] = [await studio.button('Redo').boundingBox(), await page.getByRole('radiogroup').boundingBox()];
    expect(redo!.x + redo!.width).toBeLessThan(views!.x);
  }
  await page.setViewportSize({ width: 720, height: 450 });
  const event = studio.region('Events').getByRole('option', { name: 'at FATAL' });
  await event.click();
  await expect(event).toBeInViewport({ ratio: 0.9 });
});

test('the Edit view takes the height, loses nothing, and is remembered', async ({ studio, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  const heightOfXml = async () => (await studio.region('XML').boundingBox())?.height;
  await studio.region('Events').getByRole('textbox', { name: 'Message' }).fill('a draft');
  await page.getByRole('separator', { name: 'Resize the rows' }).press('ArrowUp');
  await studio.goToLine(1);
  const inStudio = await heightOfXml();
  await studio.chooseView('Edit');
  await expect.poll(heightOfXml).toBeGreaterThan(590);
  await studio.region('XML').getByRole('textbox').focus();
  await page.keyboard.insertText('<!-- here -->');
  await expect(studio.xmlLine('<!-- here -->')).toContainText('<?xml');

  await studio.chooseView('Studio');
  await expect.poll(heightOfXml).toBeCloseTo(inStudio!, 0);
  await expect(studio.region('Events').getByRole('textbox', { name: 'Message' })).toHaveValue('a draft');
  await page.getByRole('radio', { name: 'Studio' }).press('ArrowRight');
  await page.reload();
  await expect(page.getByRole('radio', { name: 'Edit' })).toBeChecked();
  await page.getByRole('tab', { name: 'Flow' }).press('ArrowLeft');
  await expect(page.getByRole('tab', { name: 'Compare', selected: true })).toBeFocused();

  await studio.button('Commands').click();
  await page.getByRole('combobox', { name: 'Find a command' }).fill('output');
  await page.keyboard.press('Enter');
  await expect(studio.region('Output')).toBeFocused();
  await expect.poll(heightOfXml).toBeCloseTo(inStudio!, 0);
});
