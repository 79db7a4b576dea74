// The build turns this file alone into service-worker.js, so it imports no code. It also supplies BUILD.
export interface Build {
  /** The version is a hash of all the files. */
  version: string;
  /** The paths are relative to the site's folder. */
  files: string[];
  /** The script that index.html starts. Its name changes with every chunk that it can load. */
  entry: string;
}

interface Lasting {
  waitUntil(work: Promise<unknown>): void;
}

/** TypeScript's own types for a worker cannot be used beside those of the page. */
interface Scope {
  registration: { scope: string };
  skipWaiting(): Promise<void>;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  oninstall(event: Lasting): void;
  onactivate(event: Lasting): void;
  onmessage(event: Lasting & MessageEvent<string>): void;
  onfetch(event: { request: Request; respondWith(response: Promise<Response>): void }): void;
}

declare const BUILD: Build;
declare const self: Scope;

const PAGE = 'index.html';
/** How long a start waits for a network that neither answers nor fails, in ms. */
const PATIENCE = 3000;

const folder = self.registration.scope;
/** Studios in other folders of the host share the storage. */
const family = `log4net-studio ${folder} `;
const cacheName = family + BUILD.version;

/** The build names these after their content, so a copy from any version is right. */
const isAsset = (file: string): boolean => file.startsWith('assets/');

/** The page runs without its fonts, icons and licences. IIS answers 404 for any suffix that it does not know. */
const isNeeded = (file: string): boolean => /\.(html|js|css)$/.test(file);

/** The C# parser is 7 MB that only a folder needs, so it is kept from its first use on. */
const isKeptOnUse = (file: string): boolean => file.endsWith('.wasm');

const kept = (file: string): Promise<Response | undefined> =>
  caches.match(folder + file, { cacheName: isAsset(file) ? undefined : cacheName, ignoreVary: true });

/** Gives undefined for a file that the host refuses and the page can do without. */
async function fetchForCache(file: string): Promise<Response | undefined> {
  const response = await fetch(folder + file, { cache: isAsset(file) ? 'default' : 'no-cache', priority: 'low' });
  // A host may answer a missing file with the page, and may be halfway through an upload.
  const isRight =
    file === PAGE
      ? (await response.clone().text()).includes(BUILD.entry)
      : !response.headers.get('Content-Type')?.includes('text/html');
  // A browser will not show a response that remembers a redirect.
  if (response.ok && isRight) return new Response(response.body, response);
  if (!isNeeded(file) && response.status < 500) return undefined;
  throw new Error(`The host does not have this version's ${file}.`);
}

/**
 * Fetches one file at a time, which leaves the connection free for the page. If one fails, the earlier version stays in
 * charge.
 */
async function keepAll(): Promise<void> {
  const cache = await caches.open(cacheName);
  for (const file of BUILD.files) {
    const response = (await kept(file)) ?? (isKeptOnUse(file) ? undefined : await fetchForCache(file));
    if (response) await cache.put(folder + file, response);
  }
  await self.skipWaiting();
}

async function asset(request: Request, file: string): Promise<Response> {
  const copy = await kept(file);
  if (copy) return copy;
  const response = await fetch(request);
  if (isKeptOnUse(file) && response.ok && !response.headers.get('Content-Type')?.includes('text/html')) {
    // A full storage must not keep the folder from being read.
    await caches
      .open(cacheName)
      .then((cache) => cache.put(folder + file, response.clone()))
      .catch(() => undefined);
  }
  return response;
}

/** The host comes first, so that a start never shows an earlier version than the one being served. */
async function newest(request: Request, file: string): Promise<Response> {
  const copy = await kept(file);
  const fetching = fetch(request, { cache: 'no-cache' });
  if (!copy) return fetching;
  const response = await Promise.race([
    fetching.catch(() => copy),
    new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE, copy)),
  ]);
  return response.status >= 500 ? copy : response;
}

/** Another open page may be of an earlier version, and may yet load a chunk that the host no longer has. */
async function dropEarlierVersionsIfAlone(): Promise<void> {
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  if (pages.filter(({ url }) => url.startsWith(folder)).length > 1) return;
  // Caches are listed in the order of their creation, so one after ours belongs to a version that is being installed.
  const names = (await caches.keys()).filter((name) => name.startsWith(family));
  await Promise.all(names.slice(0, Math.max(names.indexOf(cacheName), 0)).map((name) => caches.delete(name)));
}

self.oninstall = (event) => event.waitUntil(keepAll());
self.onactivate = (event) => event.waitUntil(self.clients.claim());

// A page sends the address of its script, and is told whether it is of this version.
self.onmessage = (event) => {
  const isCurrent = event.data === folder + BUILD.entry;
  event.ports[0]?.postMessage(isCurrent);
  if (isCurrent) event.waitUntil(dropEarlierVersionsIfAlone());
};

// Whatever is not a file of the site, such as api/file, is left to the browser.
self.onfetch = (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(folder)) return;
  const file = request.url.slice(folder.length).replace(/[?#].*/, '') || PAGE;
  if (isAsset(file)) event.respondWith(asset(request, file));
  else if (BUILD.files.includes(file)) event.respondWith(newest(request, file));
};
