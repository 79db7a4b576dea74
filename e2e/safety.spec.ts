import { test as bare } from '@playwright/test';
import { consoleConfig, expect, Studio, test } from './studio';
import { closeOverlay, LESSON, OVERLAYS, PANES, showPane } from './views';

const MARKUP = '<img src=x class=planted>';
const ESCAPED = MARKUP.replace('<', '&lt;');

test('markup in a message, a name, a file name, a log and a link stays text', async ({ studio, page }) => {
  const planted = page.locator('img.planted');
  const config = consoleConfig('%p %c %m%n', `<logger name="${ESCAPED}"><level value="${ESCAPED}" /></logger>`);
  await studio.open(config.replaceAll('A1', ESCAPED), `${MARKUP}.config`);
  await studio.fire(MARKUP, 'INFO', MARKUP);
  await expect(studio.output(MARKUP)).toContainText(`INFO ${MARKUP} ${MARKUP}`);

  await showPane(studio, 'Replay');
  const buffer = Buffer.from(`${MARKUP}\nINFO ${MARKUP.replaceAll(' ', '/')} ${MARKUP}\n`);
  await studio.chooseFile(() => studio.button('Choose a log').click(), {
    name: `${MARKUP}.log`,
    mimeType: 'text/plain',
    buffer,
  });
  for (const name of ['Replay', 'Matrix', 'Compare', 'Flow', 'Why', 'Events', 'Internal log', 'Output']) {
    await showPane(studio, name);
    await expect(studio.region(name)).toContainText(MARKUP);
    await expect(planted).toHaveCount(0);
  }
  await studio.goToLine(7);
  await page.keyboard.press('F8');
  await expect(page.locator('.marker-widget')).toContainText(MARKUP);
  await studio.button('Commands').click();
  await expect(page.getByRole('dialog')).toContainText(MARKUP);
  await expect(planted).toHaveCount(0);
  await closeOverlay(studio);

  await studio.button('Share').click();
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(/#/);
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(studio.button(`File: ${MARKUP}.config (shared)`)).toBeVisible();
  await expect(studio.output(MARKUP)).toContainText(`INFO ${MARKUP} ${MARKUP}`);
  await expect(planted).toHaveCount(0);
});

test('__proto__ and constructor are ordinary names', async ({ studio, page }) => {
  for (const name of ['__proto__', 'constructor']) {
    const logger = `<logger name="${name}"><level value="WARN" /></logger>`;
    await studio.open(consoleConfig(`%c %property{${name}} %m%n`, logger).replaceAll('A1', name), `${name}.config`);
    await studio.button('More').click();
    await page.getByLabel('Thread properties').fill(`${name}=kept`);
    await closeOverlay(studio);
    await studio.fire(name, 'WARN', 'hello');
    await expect(studio.output(name)).toContainText(`${name} kept hello`);
    await studio.logger(name).getByText(name, { exact: true }).click();
    await expect(studio.setting('Level')).toHaveValue('WARN');
    await studio.appender(name).click();
    await expect(studio.region('Inspector').getByRole('checkbox', { name })).not.toBeChecked();

    await studio.pick(/^File:/, 'Workspaces…');
    await studio.button(`Rename ${name}.config`).click();
    await page.getByLabel('Workspace name').fill(name);
    await page.keyboard.press('Enter');
    await expect(studio.button(`Rename ${name}`)).toBeVisible();
    await page.reload();
    await expect(studio.button(`File: ${name}`)).toBeVisible();
    await expect(studio.output(name)).toContainText(`${name} kept hello`);
  }
});

bare('a tour of the features asks no other origin and breaks no policy', async ({ page, context, baseURL }) => {
  bare.slow();
  const [origins, violations] = [new Set<string>(), [] as string[]];
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  // Workers report to the console alone.
  context.on('console', (message) => /Content.Security.Policy/.test(message.text()) && violations.push(message.text()));
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.log(`Content-Security-Policy: ${event.blockedURI}`)),
  );
  await page.goto('./');
  const studio = new Studio(page);
  await expect(studio.xmlLine('AppFile')).toBeVisible();
  for (const view of [...PANES, ...OVERLAYS]) {
    await view.show(studio);
    if (OVERLAYS.includes(view)) await closeOverlay(studio);
  }
  await studio.goToLine(2);
  await page.keyboard.type('<');
  await expect(page.locator('.suggest-widget')).toContainText('appender');
  expect(await studio.exportText({ anyway: true })).toContain('<log4net><');
  await LESSON.show(studio);
  expect(violations).toEqual([]);
  expect([...origins]).toEqual([baseURL]);
});

bare('a pane or a dialog that fails takes no other with it', async ({ page }) => {
  const faulty = { contentType: 'text/javascript', body: 'export default () => { throw new Error("A fault."); };' };
  await page.route(/\/(WhyPane|LessonsDialog)-[^/]*\.js$/, (route) => route.fulfill(faulty));
  await page.route(/\/MatrixPane-[^/]*\.js$/, (route) => route.abort());
  await page.goto('./');
  const studio = new Studio(page);
  await expect(studio.region('Why').getByRole('alert')).toContainText('Why could not be shown: A fault.');
  await showPane(studio, 'Matrix');
  await expect(studio.region('Matrix').getByRole('alert')).toContainText('Matrix could not be shown');
  await studio.button('Learn').click();
  await expect(page.getByText('The dialog could not be shown: A fault.')).toBeInViewport();
  await studio.button('Examples').click();
  await expect(page.getByRole('dialog')).toContainText('Recipes');
  await closeOverlay(studio);

  await showPane(studio, 'Flow');
  await studio.fire('Shop', 'INFO', 'still here');
  await expect(studio.output('Console')).toContainText('still here');
  await page.unrouteAll();
  await studio.button('Reload the page').click();
  await studio.region('Events').getByRole('option', { name: 'still here' }).click();
  await expect(studio.region('Why')).toContainText('Console wrote it');
  await expect(studio.output('Console')).toContainText('still here');
});
