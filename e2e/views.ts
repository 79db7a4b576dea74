import { expect, type Studio } from './studio';

/** Something that the page can show, and the way to it from the first visit. */
export interface View {
  name: string;
  show: (studio: Studio) => Promise<unknown>;
}

const DIALOG = '[role=dialog]';

/** Narrow screens have a tab for every pane, and wide ones only for some. */
export async function showPane(studio: Studio, name: string) {
  const tab = studio.page.getByRole('tab', { name, exact: true });
  if ((await tab.count()) > 0) await tab.click();
  await expect(studio.region(name)).toBeVisible();
  await expect(studio.region(name).getByText('Loading…')).toBeHidden();
}

function pane(name: string, ready: string | RegExp): View {
  const show = async (studio: Studio) => {
    await showPane(studio, name);
    await expect(studio.region(name)).toContainText(ready);
  };
  return { name, show };
}

export const PANES: View[] = [
  pane('Matrix', 'NHibernate'),
  pane('Start-up', 'XmlConfigurator'),
  pane('Forecast', 'MB a day'),
  pane('Replay', 'Choose a log'),
  pane('Compare', 'no change in behaviour'),
  pane('Flow', 'Billing'),
  pane('Inspector', 'Roll by'),
  pane('XML', 'Problems'),
  pane('Files', 'shop.log'),
  pane('Internal log', /\w/),
  pane('Output', 'Console'),
  pane('Why', 'wrote'),
  pane('Events', 'Scenario'),
];

function overlay(inPane: string | undefined, button: string | RegExp, item?: string): View {
  const show = async (studio: Studio) => {
    if (inPane) await showPane(studio, inPane);
    await studio.button(button).first().click();
    if (item) await studio.page.getByRole('menuitem', { name: item, exact: true }).click();
    if (item) await expect(studio.page.getByRole('menu')).toBeHidden();
    await expect(studio.page.locator(DIALOG)).toBeVisible();
  };
  return { name: item ?? String(button), show };
}

/** Every menu and dialog. */
export const OVERLAYS: View[] = [
  overlay(undefined, /^File:/),
  overlay(undefined, /^File:/, 'Workspaces…'),
  overlay(undefined, /^File:/, 'Paste XML…'),
  overlay(undefined, 'Examples'),
  overlay(undefined, 'Learn'),
  overlay(undefined, 'Commands'),
  overlay(undefined, /^Runs as/),
  overlay(undefined, 'Share'),
  overlay(undefined, 'More ways to save'),
  overlay(undefined, 'More ways to save', 'Download or copy…'),
  overlay(undefined, 'More ways to save', 'Picture of Flow…'),
  overlay(undefined, 'More ways to save', 'Changes since opening…'),
  overlay(undefined, /^File:/, 'Keyboard shortcuts…'),
  overlay('Flow', 'Add logger'),
  overlay('Flow', 'Add appender'),
  overlay('Flow', /^Level of Shop\b/),
  overlay('Flow', 'Appenders of Shop'),
  overlay('XML', /^More for/),
  overlay('Inspector', /^Type:/),
  overlay('Inspector', 'Appender actions'),
  overlay('Inspector', 'Appender actions', 'Rename…'),
  overlay('Inspector', 'Add filter'),
  overlay('Inspector', /^Layout:/),
  overlay('Inspector', 'Presets'),
  overlay('Why', /^Why is it not in Mail/),
  overlay('Events', 'More'),
  overlay('Events', 'Wait'),
  overlay('Events', 'Restart'),
  overlay('Events', 'Scenario'),
  overlay('Events', 'Scenario', 'Files already on disk…'),
  overlay('Events', /^Step \d/),
  overlay('Events', /^Step \d/, 'Edit…'),
  overlay('Events', 'Pin an outcome'),
];

export const LESSON: View = {
  name: 'A lesson',
  show: async (studio) => {
    await studio.button('Learn').click();
    await studio.page.getByRole('link', { name: /Additivity/ }).click();
    await studio.button('Once').click();
    await expect(studio.region('Lesson')).toContainText('Not yet');
  },
};

export async function closeOverlay({ page }: Studio) {
  await page.keyboard.press('Escape');
  await expect(page.locator(DIALOG)).toBeHidden();
}
