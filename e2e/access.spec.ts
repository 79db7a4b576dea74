import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { expect, Studio, test } from './studio';

async function expectNoFindings(page: Page, within = 'html') {
  const { violations } = await new AxeBuilder({ page }).include(within).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds nothing in the ${colorScheme} scheme`, async ({ studio, page }) => {
    await page.emulateMedia({ colorScheme });
    await expect(studio.xmlLine('AppFile')).toBeVisible();
    await expectNoFindings(page);
    for (const name of [/^Runs as/, 'More', 'Add appender', 'Restart']) {
      await studio.button(name).click();
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectNoFindings(page, '[role=dialog]');
      await page.keyboard.press('Escape');
      await expect(studio.button(name)).toBeFocused();
    }
  });
}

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

test('on a phone the panes are tabs, and nothing overflows', async ({ studio, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  for (const name of ['Inspector', 'XML', 'Flow', 'Output', 'Internal log', 'Events', 'Why']) {
    await page.getByRole('tab', { name }).click();
    await expect(studio.region(name)).toBeVisible();
    const clipped = await page
      .getByRole('button')
      .evaluateAll((buttons) =>
        buttons.filter((button) => button.getBoundingClientRect().right > innerWidth).map((button) => button.outerHTML),
      );
    expect(clipped).toEqual([]);
  }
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
  // The lazy panes never arrive, so whatever was fetched is what firing needs.
  await page.route(/\/assets\/(Flow|Inspector|Xml|Why)Pane-.*\.js/, () => undefined);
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
