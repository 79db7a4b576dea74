import { hasBehaviour } from '../../catalog/behaviours/behaviours';
import { versionOf } from '../../catalog/releases';
import { lockOf } from '../../config/file-settings';
import { expandPercentVariables } from '../../config/variables';
import type { TextEncoding } from '../../dotnet/encodings';
import { DiskError, FileLockedError, type Handle } from '../disk/disk';
import type { FileData } from '../disk/file-data';
import { FileWriter } from '../disk/file-writer';
import { Ledger } from '../disk/ledger';
import { lostIn } from '../disk/lost-characters';
import { escapeUnencodable } from '../escapes';
import type { LogEvent } from '../event';
import { AppendFailure } from '../failure';
import type { Appender } from './appender';
import { encodingFor } from './network';

const NOT_OPEN = 'its file is not open';

/** The file that an appender writes to, under its locking model, with the layout's header and footer. */
export class LogFile {
  /** The last path that it opened or tried to open. */
  path = '';
  /** The size that rolling compares with its limit, in bytes. Writes add to it, and the rolling appender resets it. */
  count = 0;
  /** The size of the file that it closed last. */
  closedSize = 0;
  /** Why the file is not open. */
  problem: string | undefined = NOT_OPEN;
  /** The locking model has failed for good, so that no file can be opened before a restart. */
  isBroken = false;
  private writer: FileWriter | undefined;
  private handle: Handle | undefined;
  /** MinimalLock opens the file anew for each write; only the first time may empty it. */
  private appending = true;
  /** Why the last attempt to open the file failed. */
  private lastRefusal = '';
  /** The bytes written since the file was opened, whether they have reached it or not. */
  private printed = 0;
  /** The events that a crash may lose, each with the value of `printed` after its text. */
  private unflushed: { event: LogEvent; end: number }[] = [];
  private details: { destination: string; ledger?: Ledger } = { destination: '' };
  private readonly lock: string;
  private readonly encoding: TextEncoding;
  private readonly immediate: boolean;
  private readonly escapes: boolean;

  constructor(private readonly appender: Appender) {
    this.lock = lockOf(appender.config);
    this.encoding = encodingFor(appender);
    this.escapes = hasBehaviour(appender.host, 'escapesUnencodableInFiles');
    this.immediate = appender.flag('immediateFlush') || appender.layout?.flushes === true;
  }

  /** Opens the file unless it is open already. Reports a refusal, and then gives undefined. */
  private acquire(): Handle | undefined {
    const { world, config } = this.appender;
    try {
      const shared = this.lock === 'InterProcessLock' || this.lock === 'NoLock';
      this.handle ??= world.disk.open(this.details.destination, { append: this.appending, shared });
      if (this.lock === 'InterProcessLock' && this.handle.data.size < this.handle.start)
        throw new FileLockedError('another appender has emptied it since');
    } catch (error) {
      if (!(error instanceof DiskError)) throw error;
      this.lastRefusal = `opening ${this.path} fails (${error.message})`;
      this.appender.fail([], this.lastRefusal, error instanceof FileLockedError ? 'shared-file' : undefined);
      return undefined;
    }
    this.appending = true;
    this.handle.data.appenders.add(config.name);
    if (this.lock === 'InterProcessLock') {
      this.writer?.spill(this.handle);
      this.handle.position = this.handle.data.size;
    }
    return this.handle;
  }

  /** Lets go of the file. Only MinimalLock does so after each write; the other locks wait until `always` is given. */
  private release(always = false): void {
    if (!this.handle || (!always && this.lock !== 'MinimalLock')) return;
    this.writer?.spill(this.handle);
    this.appender.world.disk.close(this.handle);
    this.handle = undefined;
  }

  private write(handle: Handle, given: string, flush: boolean): string {
    const { encoding } = this;
    const text = this.escapes ? escapeUnencodable(given, encoding) : given;
    const size = encoding.byteCount(text);
    this.count += size;
    this.printed += size;
    this.writer?.write(handle, text, flush);
    return text;
  }

  private writeWithoutEvent(handle: Handle, text: string | undefined): void {
    if (text) this.appender.wrote([], this.write(handle, text, false), this.details);
  }

  /** Opening a file first closes the last one again, and early releases have disposed of its mutex by then. */
  private useDisposedMutex(): void {
    const { appender } = this;
    const cause = `InterProcessLock loses its mutex at a roll in log4net ${versionOf(appender.host.log4net)}`;
    if (hasBehaviour(appender.host, 'interProcessLockReportsRoll')) appender.complain(`${cause}, but carries on.`);
    if (!hasBehaviour(appender.host, 'interProcessLockStopsAtRoll')) return;
    this.isBroken = true;
    this.problem = this.lastRefusal = cause;
    appender.fail([], cause);
  }

  open(path: string, append: boolean): void {
    const { host, world, layout, config, output } = this.appender;
    if (this.lock === 'InterProcessLock' && !this.problem && !this.writer) this.useDisposedMutex();
    if (this.isBroken) return;
    this.close();
    this.path = path;
    this.details = {
      destination: hasBehaviour(host, 'expandsPercentVariablesOnOpen') ? expandPercentVariables(path, host) : path,
    };
    this.appending = append;
    const handle = this.acquire();
    this.problem = handle ? undefined : this.lastRefusal;
    if (!handle) return;
    if (world.tracing) this.details.ledger = new Ledger(config.name, this.encoding, output.log.length);
    this.writer = new FileWriter(world.disk, this.encoding, handle.position === 0, this.details.ledger);
    this.printed = 0;
    this.writeWithoutEvent(handle, layout?.header());
    this.release();
  }

  /** Tells the journal why the next changes to the disk are made. */
  because(cause: string): void {
    this.appender.world.disk.journal?.attribute(this.appender.config.name, cause);
  }

  /** Adds bytes without content, for a forecast. `last` is the time of the last of those writes. */
  grow(bytes: number, last: number): FileData | undefined {
    const handle = this.writer && this.acquire();
    if (!handle) return undefined;
    this.writer?.flush(handle);
    this.count += bytes;
    handle.data.size += bytes;
    handle.position = handle.data.size;
    handle.data.modified = last;
    this.release();
    return handle.data;
  }

  /** Makes a closed file what it is in a new process. */
  reset(): void {
    this.path = '';
    this.count = 0;
    this.problem = NOT_OPEN;
    this.isBroken = false;
  }

  append(events: readonly LogEvent[]): void {
    const { appender } = this;
    const handle = this.writer && this.acquire();
    if (!handle) return appender.fail(events, this.lastRefusal);
    let done = 0;
    try {
      for (const event of events) {
        const flush = this.immediate && done === events.length - 1;
        const given = appender.render(event);
        const text = this.write(handle, given, flush);
        const lostCharacters = event.gates && text !== given ? lostIn(given, this.encoding, true) : undefined;
        appender.wrote(event, text, lostCharacters ? { ...this.details, lostCharacters } : this.details);
        if (!this.immediate && event.gates) this.unflushed.push({ event, end: this.printed });
        done++;
      }
    } catch (error) {
      if (error instanceof AppendFailure) this.writeWithoutEvent(handle, error.partial);
      if (appender.layout?.flushes && hasBehaviour(appender.host, 'xmlClosesFailedEvent')) this.writer?.flush(handle);
      appender.recover(error, events.slice(done));
    }
    this.release();
  }

  close(): void {
    // MinimalLock opens the file to close it, even a second time, and so brings back a file that was just renamed.
    const retries = this.path !== '' && hasBehaviour(this.appender.host, 'minimalLockRetriesOnClose');
    const reopens = this.lock === 'MinimalLock' && (!this.problem || retries);
    const handle = this.writer || reopens ? this.acquire() : undefined;
    if (handle && this.writer) {
      this.writeWithoutEvent(handle, this.appender.layout?.footer());
      this.writer.flush(handle);
      this.closedSize = handle.data.size;
    }
    this.writer?.abandon('the file could not be opened to flush it');
    this.release(true);
    this.writer = undefined;
    this.unflushed = [];
  }

  crash(): void {
    this.writer?.abandon('the application ended before it was flushed');
    const delivered = this.writer?.delivered ?? Infinity;
    for (const { event, end } of this.unflushed) if (end > delivered) this.appender.mark(event, 'lost');
  }
}
