import { isDeepStrictEqual } from 'node:util';
import {
  DiagnosticSeverity,
  type Connection,
  type Diagnostic,
  type Range,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { StalledError } from '../worker/watchdog';
import type { Job } from './model';
import type { OpenConfigs, Snapshot } from './open-configs';
import { meet } from './places';
import type { QuickFix } from './thread/diagnostics';
import type { Threads } from './threads';

const TYPING_PAUSE = 100;
const START = { line: 0, character: 0 };

interface Check extends Snapshot {
  superseded: AbortController;
  /** It is absent if the check has failed or is superseded. */
  found: Promise<Diagnostic[] | undefined>;
}

/** Keeps the diagnostics of the open configs up to date. */
export class Checks {
  private readonly latest = new Map<string, Check>();
  private timer?: NodeJS.Timeout;

  constructor(
    private readonly connection: Connection,
    private readonly documents: TextDocuments<TextDocument>,
    private readonly configs: OpenConfigs,
    private readonly threads: Threads,
  ) {}

  /** Soon checks each config whose text, settings or surroundings have changed. */
  refresh(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.documents.keys().forEach((uri) => void this.checkOf(uri)), TYPING_PAUSE);
  }

  /** Takes back what was said about a document. */
  clear(uri: string): void {
    const check = this.latest.get(uri);
    if (!check) return;
    check.superseded.abort();
    this.latest.delete(uri);
    this.threads.release(uri);
    void this.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  /** The fixes for the diagnostics that meet a range, in this version of the document. */
  async fixesAt(uri: string, version: number, range: Range): Promise<QuickFix[]> {
    let check = await this.checkOf(uri);
    // The projects may have been read anew in the meantime.
    while (check && !(await check.found) && check.superseded.signal.aborted) check = await this.checkOf(uri);
    const found = await check?.found;
    if (check?.version !== version || !found?.some((one) => meet(one.range, range))) return [];
    const { job } = check;
    return this.threads.ask(job, (api) => api.quickFixes(job, range));
  }

  private async checkOf(uri: string): Promise<Check | undefined> {
    const snapshot = await this.configs.snapshotOf(uri, true);
    if (!snapshot) {
      this.clear(uri);
      return undefined;
    }
    const last = this.latest.get(uri);
    if (last?.version === snapshot.version && isDeepStrictEqual(last.job, snapshot.job)) return last;
    last?.superseded.abort();
    const superseded = new AbortController();
    const check = { ...snapshot, superseded, found: this.run(snapshot, superseded.signal) };
    this.latest.set(uri, check);
    return check;
  }

  private async run({ job, version }: Snapshot, signal: AbortSignal): Promise<Diagnostic[] | undefined> {
    const { uri } = job;
    const publish = (diagnostics: Diagnostic[]): void => {
      if (signal.aborted || this.documents.get(uri)?.version !== version) return;
      void this.connection.sendDiagnostics({ uri, version, diagnostics });
    };
    try {
      const found = await this.threads.ask(job, (api) => api.diagnostics(job), signal);
      publish(found);
      return found;
    } catch (error) {
      if (!signal.aborted) publish([await this.explain(job, error, signal)]);
      return undefined;
    }
  }

  /** A file that could not be checked must not look like a sound one. */
  private async explain(job: Job, error: unknown, signal: AbortSignal): Promise<Diagnostic> {
    const isStalled = error instanceof StalledError;
    const { range, advice } = await this.threads
      .ask(job, (api) => api.aboutFailure(job, isStalled), signal)
      .catch(() => ({ range: { start: START, end: START }, advice: '' }));
    const message = `This file was not checked. ${error instanceof Error ? error.message : String(error)} ${advice}`;
    return { range, severity: DiagnosticSeverity.Warning, source: 'log4net-studio', message: message.trim() };
  }
}
