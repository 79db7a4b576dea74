import type { Connection } from 'vscode-languageserver';
import { parseRelease, RELEASE_FORMS, RUNTIMES, type Target } from '..';

export const SECTION = 'log4net-studio';

const SYSTEMS = ['windows', 'linux'] as const;

const fieldOf = (from: unknown, key: string): unknown =>
  typeof from === 'object' && from !== null ? (from as Record<string, unknown>)[key] : undefined;

/** Reads `release`, `runtime` and `system`. A value that is empty or `auto` is left to the project. */
function readSettings(given: unknown, complain: (message: string) => void): Partial<Target> {
  function read<Value>(key: string, forms: string, parse: (text: string) => Value | undefined): Value | undefined {
    const value = fieldOf(fieldOf(given, SECTION) ?? given, key) ?? '';
    const text = (typeof value === 'string' ? value : JSON.stringify(value)).trim().toLowerCase();
    if (text === '' || text === 'auto') return undefined;
    const parsed = parse(text);
    if (!parsed)
      complain(`The setting ${SECTION}.${key} is ignored, since it is ${JSON.stringify(value)}. Use ${forms}.`);
    return parsed;
  }
  const log4net = read('release', RELEASE_FORMS, parseRelease);
  const runtime = read('runtime', RUNTIMES.join(' or '), (text) => RUNTIMES.find((one) => one === text));
  const os = read('system', SYSTEMS.join(' or '), (text) => SYSTEMS.find((one) => one === text));
  return { ...(log4net && { log4net }), ...(runtime && { runtime }), ...(os && { os }) };
}

/** Editors give settings in three ways: when they start the server, when the settings change, and when they are asked. */
export class Settings {
  private pushed: unknown;
  private readonly byDocument = new Map<string, Promise<Partial<Target>>>();

  constructor(
    private readonly initial: unknown,
    /** It is absent if the editor cannot be asked. */
    private readonly workspace: Connection['workspace'] | undefined,
    private readonly complain: (message: string) => void,
  ) {}

  change(pushed: unknown): void {
    this.pushed = pushed;
    this.byDocument.clear();
  }

  of(uri: string): Promise<Partial<Target>> {
    const settings = this.byDocument.get(uri) ?? this.read(uri);
    this.byDocument.set(uri, settings);
    return settings;
  }

  private async read(scopeUri: string): Promise<Partial<Target>> {
    const asked: unknown = await this.workspace?.getConfiguration({ scopeUri, section: SECTION }).catch(() => null);
    return { ...readSettings(this.initial, this.complain), ...readSettings(asked ?? this.pushed, this.complain) };
  }
}
