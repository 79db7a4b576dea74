import type { Page } from '@playwright/test';

/** Lets only the worker and the scripts that the page itself names arrive, so that firing can need no others. */
export async function holdBackLazyScripts(page: Page, address: string): Promise<void> {
  const html = await (await fetch(address)).text();
  const isLazy = (name = ''): boolean => name.endsWith('.js') && !name.startsWith('web-worker') && !html.includes(name);
  await page.route(
    ({ pathname }) => pathname.includes('/assets/') && isLazy(pathname.split('/').at(-1)),
    () => undefined,
  );
}
