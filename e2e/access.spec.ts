import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { holdBackLazyScripts } from './first-download';
import { expect, Studio, test } from './studio';
import { closeOverlay, LESSON, OVERLAYS, PANES } from './views';

/** In both schemes, which differ in colour alone. The page has no frames, so the quicker legacy mode misses nothing. */
async function expectNoFindings(page: Page, within = 'html') {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // The style sheets follow at once, but Monaco only when the browser tells it.
    await expect(page.locator(`.monaco-editor.${colorScheme === 'dark' ? 'vs' : 'vs-dark'}`)).toHaveCount(0);
    const isLoaded = await page.evaluate(() => 'axe' in window);
    const axe = new AxeBuilder({ page, axeSource: isLoaded ? ';' : undefined }).setLegacyMode().include(within);
    axe.options({ resultTypes: ['violations'] });
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const findings = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect.soft(findings, colorScheme).toEqual([]);
  }
}

test('axe finds nothing in any pane or in a lesson', async ({ studio, page }) => {
  test.slow();
  await expect(studio.xmlLine('AppFile')).toBeVisible();
  await expectNoFindings(page);
  for (const { name, show } of PANES) {
    if (await studio.region(name).isVisible()) continue;
    await show(studio);
    await expectNoFindings(page, `section[aria-label="${name}"]`);
  }
  await page.keyboard.press('Escape');
  await expect(studio.region('Why')).toContainText('The whole config');
  await expectNoFindings(page, 'section[aria-label="Why"]');
  await studio.chooseView('Edit');
  await expect(studio.region('Events')).toBeHidden();
  await expectNoFindings(page);
  await LESSON.show(studio);
  await expectNoFindings(page);
});

test('axe finds nothing in any menu or dialog, and each gives the focus back', async ({ studio, page }) => {
  test.slow();
  for (const { name, show } of OVERLAYS) {
    await show(studio);
    await expectNoFindings(page, '[role=dialog]');
    await closeOverlay(studio);
    await expect.soft(page.locator(':focus'), `the focus after ${name}`).toBeVisible();
  }
});

test('the main buttons and landmarks are each the only one of their name', async ({ studio, page }) => {
  await expect(studio.xmlLine('AppFile')).toBeVisible();
  await expect(studio.region('Problems')).toContainText('hint');
  for (const [width, height] of [
    [1280, 720],
    [1440, 900],
  ] as const) {
    await page.setViewportSize({ width, height });
    for (const name of ['Open', 'Fire', 'Export']) await expect(page.getByRole('button', { name })).toBeInViewport();
    for (const name of ['Loggers', 'Appenders', 'Inspector', 'XML', 'Events', 'Why', 'Output']) {
      await expect(page.getByRole('region', { name })).toBeInViewport();
    }
  }
  await expect(studio.region('Inspector').getByText('Order 17 placed')).toBeInViewport({ ratio: 1 });
});

test('the main path works by keyboard alone', async ({ studio, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await studio.button('Add logger').focus();
  await press('Tab', 'End');
  await expect(studio.logger('Billing')).toHaveAttribute('aria-selected', 'true');
  await press('ArrowRight', 'Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
  await press('i', 'Enter');
  await expect(studio.output('Console')).toContainText('Invoice queued');

  await studio.button('Collapse XML').focus();
  await expect(studio.region('XML').getByRole('textbox')).toBeAttached();
  await press('Tab');
  await expect(studio.region('XML').getByRole('textbox')).toBeFocused();
  await press('Escape', 'Tab');
  await expect(studio.region('XML').getByRole('textbox')).not.toBeFocused();

  await studio.region('Events').getByRole('textbox', { name: 'Message' }).press('Enter');
  await expect(studio.output('Console')).toContainText('Order 18 placed');
  await press('Tab', 'Tab', 'Home');
  await expect(studio.region('Why')).toContainText('denied it');
});

test('Tab goes through the whole page, and each stop shows the focus', async ({ studio, page }) => {
  await expect(studio.region('Problems')).toContainText('hint');
  await expect(studio.xmlLine('AppFile')).toBeVisible();
  await studio.button(/^File:/).focus();
  const last = studio.button(/^Why not here.*Mail/);
  for (let stops = 0; (await last.and(page.locator(':focus')).count()) === 0; stops++) {
    expect(stops).toBeLessThan(120);
    await page.keyboard.press('Tab');
    // The editor shows its cursor, and a row of Flow outlines its card.
    const outlined = page.locator(':focus:not(.node-row), .node-row:focus .node');
    if ((await page.locator('.editor :focus').count()) > 0) await page.keyboard.press('Escape');
    else await expect(outlined).not.toHaveCSS('outline-style', 'none');
  }
});

test('a pane collapses, and a link to a line brings the XML back', async ({ studio }) => {
  await studio.button('Collapse XML').click();
  await expect(studio.button('Expand XML')).toBeFocused();
  await expect(studio.region('Problems')).toBeHidden();
  await studio
    .region('Why')
    .getByRole('listitem')
    .filter({ hasText: 'Mail dropped' })
    .getByRole('button', { name: 'Go to line' })
    .click();
  await expect(studio.xmlLine('<threshold')).toBeInViewport();
  await expect(studio.region('XML').getByRole('textbox')).toBeFocused();
});

test('on a phone the panes are tabs, and a link to a line brings the XML to the front', async ({ studio, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.getByRole('tab', { name: 'Why' }).click();
  await expectNoFindings(page);
  await studio
    .region('Why')
    .getByRole('listitem')
    .filter({ hasText: 'Mail dropped' })
    .getByRole('button', { name: 'Go to line' })
    .click();
  await expect(studio.xmlLine('<threshold')).toBeInViewport();
});

test('the first event needs less than 300 kB of gzipped JavaScript, all from the site', async ({
  page,
  request,
  baseURL,
}) => {
  const addresses = new Set<string>();
  await holdBackLazyScripts(page, baseURL!);
  page.on('requestfinished', (finished) => addresses.add(finished.url()));
  await page.goto('./', { waitUntil: 'commit' });
  const studio = new Studio(page);
  await studio.fire('Shop', 'INFO', 'first');
  await expect(studio.output('Console')).toContainText('first');

  let total = 0;
  for (const address of addresses) {
    expect(address.startsWith(baseURL!)).toBe(true);
    if (address.endsWith('.js')) total += gzipSync(await (await request.get(address)).body()).length;
  }
  console.log(`JavaScript before the first event: ${total} bytes gzipped`);
  expect([...addresses].join()).toContain('web-worker');
  expect(total).toBeLessThan(300_000);
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /default-src 'none'/,
  );
});
