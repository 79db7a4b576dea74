import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE = 45_000;
const LONGEST_REQUEST = 120_000;
const ELEMENT = 'element-6066-11e4-a52e-4f735466cecf';
export const KEYS = { enter: '\uE007', control: '\uE009', escape: '\uE00C', end: '\uE010' };

export type PageElement = Record<typeof ELEMENT, string>;

/** A CSS selector, and a text that the element must hold. */
export type Target = string | readonly [selector: string, text: string];

/** Tries until `attempt` gives something. An error counts as "not yet", since the page may be drawing itself anew. */
export async function until<T>(what: string, attempt: () => Promise<T | undefined | null | false>): Promise<T> {
  let reason = '';
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(200)) {
    const result = await attempt().catch((error: unknown) => void (reason = ` ${String(error)}`));
    if (result) return result;
  }
  throw new Error(`Waited in vain for ${what}.${reason}`);
}

export async function request<T>(method: string, url: string, body?: object): Promise<T> {
  const signal = AbortSignal.timeout(LONGEST_REQUEST);
  const response = await fetch(url, {
    signal,
    method,
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
  });
  const { value } = (await response.json()) as { value: T & { error?: string; message?: string } };
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** One browser window, over the W3C WebDriver protocol. */
export class Session {
  constructor(private readonly url: string) {}

  get(command: string): Promise<string> {
    return request('GET', `${this.url}/${command}`);
  }

  post<T>(command: string, body: object = {}): Promise<T> {
    return request('POST', `${this.url}/${command}`, body);
  }

  /** Runs the body of a function in the page, and waits for the promise that it may return. */
  run<T>(script: string, ...args: unknown[]): Promise<T> {
    return this.post('execute/sync', { script, args });
  }

  find(target: Target): Promise<PageElement> {
    return until(String(target), () => this.query(target));
  }

  async findNo(target: Target): Promise<void> {
    await until(`the end of ${String(target)}`, async () => !(await this.query(target)));
  }

  async click(target: Target): Promise<void> {
    await until(`a click on ${String(target)}`, async () => {
      const element = await this.query(target);
      return element && this.post(`element/${element[ELEMENT]}/click`).then(() => true);
    });
  }

  /** Holds the keys down in their order, and then lets go of them. */
  async press(...keys: string[]): Promise<void> {
    await this.strike([keys]);
  }

  async type(text: string): Promise<void> {
    await this.strike([...text].map((key) => [key]));
  }

  async fill(target: Target, text: string): Promise<void> {
    await this.click(target);
    await this.press(KEYS.control, 'a');
    await this.type(text);
  }

  async chooseFile(target: Target, file: string): Promise<void> {
    await this.post(`element/${(await this.find(target))[ELEMENT]}/value`, { text: file });
  }

  async screenshot(): Promise<Buffer> {
    // WebKit's driver waits for the next frame, which a page at rest never draws.
    await this.run(`document.querySelector('h1')?.animate({ opacity: [0.95, 1] }, 5000);`);
    return Buffer.from(await this.get('screenshot'), 'base64');
  }

  async close(): Promise<void> {
    await request('DELETE', this.url);
  }

  private query(target: Target): Promise<PageElement | null> {
    // Monaco draws each space as a no-break space.
    const script = `const [selector, text = ''] = arguments;
      return [...document.querySelectorAll(selector)].find((e) => e.textContent.replaceAll('\\xa0', ' ').includes(text));`;
    return this.run(script, ...[target].flat());
  }

  private async strike(chords: string[][]): Promise<void> {
    const actions = chords.flatMap((keys) => [
      ...keys.map((value) => ({ type: 'keyDown', value })),
      ...keys.toReversed().map((value) => ({ type: 'keyUp', value })),
    ]);
    await this.post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }
}
