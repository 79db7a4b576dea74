import type { Page } from '@playwright/test';

/** Lets only the worker and the scripts that the page itself names arrive, so that firing can need no others. */
export async function holdBackLazyScripts(page: Page, address: string): Promise<void> {
  const html = await (await fetch(address)).text();
  // A worker may import the bundler's runtime, which the page's HTML does not name.
  const isOfWorker = (name: string): boolean => /^(web-worker|rolldown-runtime)/.test(name);
  const isLazy = (name = ''): boolean => name.endsWith('.js') && !isOfWorker(name) && !html.includes(name);
  await page.route(
    ({ pathname }) => pathname.includes('/assets/') && isLazy(pathname.split('/').at(-1)),
    () => undefined,
  );
}
