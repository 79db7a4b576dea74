import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { consoleConfig, expect, test } from './studio';

const LAPTOP = { width: 1366, height: 650 };
/** A 1280×720 projector at 150%. */
const PROJECTOR = { width: 853, height: 480 };

/** What a learner must see whole: the question or the task, the tree, the events and the output. */
const WHOLE = [
  '.lesson-option',
  '[aria-label="Your task"] > :is(p, ul)',
  '.focus :is(.node, .name-part, .level-owner, .step, .step-logger, .output-head, .stream, .player)',
].join();

/** Lists what `selector` finds that is hidden, shortened, broken, or cut off by the window or by anything that scrolls. */
function outOfSight(page: Page, selector: string): Promise<string[]> {
  return page.locator(selector).evaluateAll((elements) => {
    const isCutBy = (element: Element, frame: Element | null): boolean => {
      if (!frame) return false;
      const [inner, outer] = [element.getBoundingClientRect(), frame.getBoundingClientRect()];
      const past = [
        outer.top - inner.top,
        outer.left - inner.left,
        inner.bottom - outer.bottom,
        inner.right - outer.right,
      ];
      const clips = frame.id === 'app' || getComputedStyle(frame).overflow !== 'visible';
      return (clips && Math.max(...past) > 1) || isCutBy(element, frame.parentElement);
    };
    const isShortened = (element: Element) => element.matches('.clipped') && element.scrollWidth > element.clientWidth;
    const isBroken = (element: Element) =>
      element.matches('.name-part') && element.clientHeight > 2 * parseFloat(getComputedStyle(element).fontSize);
    return elements
      .filter(
        (element) =>
          !element.checkVisibility() ||
          isShortened(element) ||
          isBroken(element) ||
          isCutBy(element, element.parentElement),
      )
      .map(({ className, textContent }) => `${className}: ${textContent}`);
  });
}

test('every lesson is in sight on a laptop and on a projector', async ({ studio, page }) => {
  test.slow();
  await studio.button('Learn').click();
  const links = page.getByRole('dialog').locator('a[href^="#lesson="]');
  await expect(links.first()).toBeVisible();
  const hashes = await links.evaluateAll((all) => all.map((link) => link.getAttribute('href') ?? ''));
  expect(hashes.length).toBeGreaterThan(10);
  await page.keyboard.press('Escape');

  await page.setViewportSize(PROJECTOR);

  // Each step is taken on the projector, where the task has to scroll into sight.
  const expectInSight = async (message: string, selector = WHOLE) => {
    for (const size of [PROJECTOR, LAPTOP]) {
      await page.setViewportSize(size);
      await expect
        .configure({ soft: true })
        .poll(() => outOfSight(page, selector), { message: `${message}, ${size.width}`, timeout: 1500 })
        .toEqual([]);
    }
    await page.setViewportSize(PROJECTOR);
  };
  for (const hash of hashes) {
    await page.evaluate((next) => void (location.hash = next), hash);
    await expect(page.locator('.lesson-option').first()).toBeVisible();
    await expect(studio.logger('root')).toBeVisible();
    await expect(page.locator('.step-result, .node .count, .stream, [data-on-route]')).toHaveCount(0);
    await expectInSight(`${hash} before the prediction`);
    await page.locator('.lesson-option').first().click();
    await expect(page.locator('.step-result').first()).toBeVisible();
    await expectInSight(`${hash} after the prediction`);
    await studio.button('Show the solution').click();
    await expect(studio.button('Try it yourself')).toBeVisible();
    await expectInSight(`${hash} solved`, `${WHOLE}, .mail`);
  }
});

test('Present lets an event travel, and is remembered', async ({ studio, page }) => {
  const shop = '<logger name="Shop"><appender-ref ref="A1" /></logger>';
  await studio.open(consoleConfig('%p %m%n', `${shop}<logger name="Quiet" additivity="false" />`));
  await studio.chooseView('Present');
  await expect(studio.region('XML')).toBeHidden();
  await studio.fire('Shop.Orders', 'INFO', 'travels');
  const route = studio.region('Route');
  const lines = studio.output('A1').getByText('INFO travels').filter({ visible: true });
  await expect(lines).toHaveCount(2);
  await expect(studio.logger('Shop')).toContainText('DEBUG from root', { useInnerText: true });

  const steps = [
    ['Shop.Orders inherits DEBUG from root', 0],
    ['Shop hands it to its appender', 0],
    ['A1 wrote it.', 1],
    ['root hands it to its appender too', 1],
    ['A1 wrote it again', 2],
  ] as const;
  for (const [sentence, count] of steps) {
    await studio.button('Next step').click();
    await expect(route).toContainText(sentence);
    await expect(lines).toHaveCount(count);
  }
  const traveller = page.locator('.traveller');
  await expect(traveller).toHaveCSS('transition-property', 'translate');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(traveller).toHaveCSS('transition-duration', '0s');
  expect((await new AxeBuilder({ page }).setLegacyMode().analyze()).violations).toEqual([]);

  await studio.fire('Quiet', 'INFO', 'stops');
  await studio.button('Play').click();
  await expect(route).toContainText('Quiet inherits DEBUG');
  await expect(route).toContainText('Quiet has no appender');

  await studio.button('Commands').click();
  await page.getByRole('combobox', { name: 'Find a command' }).fill('inspector');
  await page.keyboard.press('Enter');
  await expect(studio.region('Inspector')).toBeVisible();
  await studio.button('Close the panes beside Flow').click();
  await expect(studio.region('Inspector')).toBeHidden();
  await page.reload();
  await expect(page.getByRole('radio', { name: 'Present' })).toBeChecked();
});
