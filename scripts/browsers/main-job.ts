import assert from 'node:assert/strict';
import fs from 'node:fs/promises';
import path from 'node:path';
import { chooseFolder, drag } from './desktop';
import type { Browser } from './launch';
import { CONFIG, PROJECT } from './samples';
import { KEYS, until, type Session, type Target } from './webdriver';

export interface Visit {
  browser: Browser;
  session: Session;
  home: string;
  /** Runs a step, reports it, and keeps a picture of how it left the page. */
  step: (name: string, act: () => Promise<unknown>) => Promise<void>;
}

const labelled = (label: string): string => `[aria-label^="${label}"]`;
const pane = (name: string): string => `section[aria-label="${name}"]`;
const output = (appender: string): string => `${pane('Output')} [role=group][aria-label="${appender}"]`;
const button = (text: string): Target => ['button', text];
const xmlLine = (text: string): Target => ['.view-line', text];
const MISSPELT: Target = ['.problem-row', 'Screem'];

/** What the tabs show on a first visit. The last two are in front at the start. */
const PANES = {
  Matrix: 'NHibernate',
  'Start-up': 'XmlConfigurator',
  Forecast: 'MB a day',
  Files: 'shop.log',
  Output: 'Console',
  Flow: 'Billing',
};

async function fire(session: Session, logger: string, message: string): Promise<void> {
  await session.fill('.composer [aria-label=Logger]', logger);
  await session.fill('.composer [aria-label=Message]', message);
  await session.click(['.composer button', 'Fire']);
}

async function openFile({ session, home }: Visit, name: string, text: string): Promise<void> {
  const file = path.join(await fs.mkdtemp(path.join(home, 'opened-')), name);
  await fs.writeFile(file, text);
  await session.chooseFile('.open-button input', file);
}

async function exportText({ browser, session, home }: Visit, name: string): Promise<string> {
  if (browser.usesDisk) {
    await session.click(button('Export'));
    return until('the download', () => fs.readFile(path.join(home, name), 'utf8'));
  }
  await session.run(`URL.createObjectURL = (blob) => ((window.exported = blob), '');
    HTMLAnchorElement.prototype.click = () => {};`);
  await session.click(button('Export'));
  return until('the download', () => session.run<string | null>('return window.exported?.text()'));
}

/** Makes the page's input give the files that the dialog for a folder would give. */
const GIVE_FILES = `const value = Object.entries(arguments[0]).map(([name, text]) =>
    Object.defineProperty(new File([text], name.split('/').pop()), 'webkitRelativePath', { value: 'till/' + name }));
  HTMLInputElement.prototype.click = function () {
    if (this.webkitdirectory) Object.defineProperty(this, 'files', { value }).dispatchEvent(new Event('change'));
  };`;

async function openProject({ browser, session, home }: Visit): Promise<void> {
  if (!browser.usesDisk) await session.run(GIVE_FILES, PROJECT);
  await session.click(labelled('A folder or a file'));
  await session.click(['[role=menuitem]', 'Open a folder']);
  if (!browser.usesDisk) return;
  const folder = path.join(home, 'till');
  await fs.mkdir(path.join(folder, 'src'), { recursive: true });
  for (const [name, text] of Object.entries(PROJECT)) await fs.writeFile(path.join(folder, name), text);
  await chooseFolder(session, folder);
}

/** Opens a config, works on it and shares it. Returns the link. */
export async function editAndShare(visit: Visit, address: string): Promise<string> {
  const { session, step } = visit;
  await step('first visit', async () => {
    await session.post('url', { url: address });
    await session.find(xmlLine('<appender'));
    await session.find([pane('Why'), 'wrote']);
    await session.find([pane('Inspector'), 'Roll by']);
  });
  for (const [name, text] of Object.entries(PANES))
    await step(`show ${name}`, async () => {
      await session.click(['[role=tab]', name]);
      await session.find([pane(name), text]);
    });
  await step('refuse a scenario that is nested too deeply', async () => {
    await openFile(visit, 'deep.json', '['.repeat(200_000));
    await session.find(['[role=alert]', 'deep.json: The scenario is nested too deeply.']);
  });
  await step('find a button of a pane in the commands', async () => {
    await session.click(labelled('Commands'));
    await session.find('[role=dialog] input:focus');
    await session.type('Every level');
    await session.find(['[role=dialog] *', 'Every level']);
    await session.press(KEYS.escape);
    await session.press(KEYS.escape);
    await session.findNo('[role=dialog]');
  });
  await step('open a config', async () => {
    await openFile(visit, 'shop.config', CONFIG);
    await session.find(labelled('File: shop.config'));
  });
  await step('see a problem', async () => {
    await session.click([`${labelled('View')} label`, 'Edit']);
    await session.find(MISSPELT);
  });
  await step('fix it, undo and redo', async () => {
    await session.click(['.problem-row-actions button', 'Screen']);
    await session.findNo(MISSPELT);
    await session.click(labelled('Undo'));
    await session.find(MISSPELT);
    await session.click(labelled('Redo'));
    await session.findNo(MISSPELT);
    await session.click([`${labelled('View')} label`, 'Studio']);
  });
  await step('fire an event, and read Output and Why', async () => {
    await fire(session, 'Shop.Cart', 'secret order');
    await session.find([output('Screen'), 'INFO Shop.Cart secret order']);
    await session.find([pane('Why'), 'Shop.Cart inherits INFO from Shop']);
  });
  await step('edit in a form', async () => {
    await session.click(['.node.appender', 'Screen']);
    await session.fill('.pattern textarea', '%n%c at %p: %m.');
    await session.press(KEYS.enter);
    await session.find([output('Screen'), 'Shop.Cart at INFO: secret order.']);
  });
  await step('drag an appender onto a logger', async () => {
    await drag(session, ['.node.appender', 'Audit'], ['[role=row] [draggable]', 'Shop']);
    await session.find([output('Audit'), 'INFO - secret order']);
  });
  await step('drag a filter to the front', async () => {
    await session.click(['.node.appender', 'Screen']);
    await drag(session, ['.list-item-summary', 'secret'], ['.list-item-summary', 'order']);
    await session.find(['.list-item:first-child', 'denied it']);
    await session.findNo([output('Screen'), 'secret order']);
  });
  await step('edit the XML', async () => {
    await session.click('.monaco-editor');
    await session.press(KEYS.control, KEYS.end);
    await session.type('oops');
    await session.find('.pane-body[aria-disabled]');
    await session.press(KEYS.control, 'z');
    await session.findNo('.pane-body[aria-disabled]');
    await session.type('<!-- typed -->');
    await session.find(xmlLine('<!-- typed -->'));
  });
  await step('export', async () => {
    const text = await exportText(visit, 'shop.config');
    assert.match(text, /"secret"[^]*"order"[^]*"%n%c at %p: %m\."[^]*ref="Audit"[^]*ref="Screen"/);
    assert.match(text, /<\/log4net>\n<!-- typed -->$/);
  });
  await step('reload, and find the work kept', async () => {
    await session.post('refresh');
    await session.find(labelled('File: shop.config'));
    await session.find([output('Audit'), 'INFO - secret order']);
    await session.click('.monaco-editor');
    await session.press(KEYS.control, KEYS.end);
    await session.find(xmlLine('<!-- typed -->'));
  });
  let link = '';
  await step('share', async () => {
    await session.click(button('Share'));
    const script = `return [...document.querySelectorAll('[role=dialog] input')].find((e) => e.value.includes('#'))?.value`;
    link = await until('the link', () => session.run<string | null>(script));
  });
  return link;
}

/** Follows the link in a browser that has never seen the work, and then opens a project. */
export async function followLinkAndOpenFolder(visit: Visit, link: string): Promise<void> {
  const { session, step } = visit;
  await step('follow the share link', async () => {
    await session.post('url', { url: link });
    await session.find([output('Audit'), 'INFO - secret order']);
    await session.find(xmlLine('<root>'));
  });
  await step('show it in large type', async () => {
    await session.click([`${labelled('View')} label`, 'Present']);
    await session.find('.focus .wires path');
  });
  await step('open a folder', async () => {
    await session.click([`${labelled('View')} label`, 'Studio']);
    await openProject(visit);
    await session.find('[role=row][aria-label^="Till.Orders.Checkout"]');
    await fire(session, 'Till.Orders.Checkout', 'paid');
    await session.find([output('Out'), 'INFO - paid']);
  });
  await step('switch to Release', async () => {
    await session.click(button('2.0.8'));
    await session.click(['[role=dialog] option', 'Release']);
    await session.find(labelled('Level of root: WARN'));
    await session.findNo([output('Out'), 'paid']);
  });
}
