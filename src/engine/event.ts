import { hasBehaviour } from '../catalog/behaviours';
import type { Level } from '../catalog/schema';
import { FIX_FLAGS } from '../catalog/types/shared-settings';
import type { CallerLocation } from '../config/host';
import type { Caller, Properties } from './caller';
import { hasSurrogate } from './escapes';
import type { GateRecorder } from './trail';
import type { World } from './world';

export interface ThrownException {
  type: string;
  message: string;
  stackTrace: string | undefined;
  /** As a layout prints it. */
  text: string;
}

const USER_NAME = 'log4net:UserName';
const IDENTITY = 'log4net:Identity';

/**
 * One event, shared by every appender that it reaches. log4net reads most fields only when first asked. A buffer reads
 * those that its `fix` names and then freezes the event: a field that nobody has read by then is undefined for good.
 */
export class LogEvent {
  private frozen = false;
  private fixed = 0;
  /** The `fix` flags of the fields that were read in time. */
  private read = 0;
  private thread: string | undefined;
  private place: CallerLocation | undefined;
  /** What the first look at any property settled. The thread's own properties stay live until they are listed. */
  private scope: { caller: Caller; account: Properties } | undefined;
  private listed: Map<string, string> | undefined;

  constructor(
    private readonly world: World,
    readonly id: number,
    readonly logger: string,
    readonly level: Level,
    readonly message: string,
    readonly exception: ThrownException | undefined,
    /** Absent when the run keeps no traces. */
    readonly gates: GateRecorder | undefined,
    /** The events of a series share the answer, and looking at each message would be slow. */
    readonly messageHasSurrogate = hasSurrogate(message),
    /** UTC milliseconds. */
    readonly time: number = world.now,
  ) {}

  private has(field: number): boolean {
    if (!this.frozen) this.read |= field;
    return (this.read & field) !== 0;
  }

  /** The message as filters and XML layouts get it; `%message` prints it even when this is lost. */
  renderedMessage(): string | undefined {
    return this.has(FIX_FLAGS.Message) ? this.message : undefined;
  }

  threadName(): string | undefined {
    return this.frozen ? this.thread : (this.thread ??= this.world.caller.thread);
  }

  location(): CallerLocation | undefined {
    return this.frozen ? this.place : (this.place ??= this.world.caller.location);
  }

  domain(): string | undefined {
    return this.has(FIX_FLAGS.Domain) ? this.world.host.application : undefined;
  }

  exceptionText(): string | undefined {
    return this.has(FIX_FLAGS.Exception) ? (this.exception?.text ?? '') : undefined;
  }

  /** Nobody is signed in, so it is empty at best. */
  identity(): string | undefined {
    return this.has(FIX_FLAGS.Identity) ? '' : undefined;
  }

  private settleScope(): { caller: Caller; account: Properties } {
    if (this.scope) return this.scope;
    const { host, caller } = this.world;
    const wanted = hasBehaviour(host, 'alwaysAddsAccountProperties') ? FIX_FLAGS.All : this.fixed;
    const account = new Map<string, string>();
    if (wanted & FIX_FLAGS.UserName) account.set(USER_NAME, host.user);
    if (wanted & FIX_FLAGS.Identity) account.set(IDENTITY, this.identity() ?? this.world.nullText);
    return (this.scope = { caller, account });
  }

  property(key: string): string | undefined {
    if (this.listed) return this.listed.get(key);
    const { caller, account } = this.settleScope();
    return (
      caller.logicalProperties.get(key) ??
      this.world.caller.threadProperties.get(key) ??
      account.get(key) ??
      caller.globalProperties.get(key)
    );
  }

  /** What is added to the result stays with the event. */
  properties(): Map<string, string> {
    const { caller, account } = this.settleScope();
    return (this.listed ??= new Map([
      ...caller.globalProperties,
      ...account,
      ...this.world.caller.threadProperties,
      ...caller.logicalProperties,
    ]));
  }

  fix(flags: number): void {
    const added = Math.max(flags & ~this.fixed, 0);
    this.frozen = false;
    this.fixed |= added;
    this.read |= added;
    if (added & FIX_FLAGS.ThreadName) this.threadName();
    if (added & FIX_FLAGS.LocationInfo) this.location();
    if (added & FIX_FLAGS.Properties) this.properties();
    this.frozen = true;
  }
}

export function fixNamesOf(flags: number): string[] {
  const single = Object.entries(FIX_FLAGS).filter(([, bit]) => bit > 0 && (bit & (bit - 1)) === 0 && flags & bit);
  const hasPartial = (flags & FIX_FLAGS.Partial) === FIX_FLAGS.Partial;
  return [
    ...(hasPartial ? ['Partial'] : []),
    ...single.filter(([, bit]) => !hasPartial || !(bit & FIX_FLAGS.Partial)).map(([name]) => name),
  ];
}
