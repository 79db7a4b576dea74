import { hasBehaviour } from '../catalog/behaviours/behaviours';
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
  /** The whole exception as a layout prints it. */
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
  /** The `fix` flags that buffers have asked for so far. */
  private fixed = 0;
  /** The `fix` flags of the fields that were read in time. */
  private read = 0;
  private thread: string | undefined;
  private place: CallerLocation | undefined;
  /**
   * The contexts as they were when a property was first asked for. The thread's own properties are looked up anew each
   * time, until all properties are listed.
   */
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
    /** It can be passed in since the events of a series share the answer, and searching each message would be slow. */
    readonly messageHasSurrogate = hasSurrogate(message),
    /** UTC milliseconds. */
    readonly time: number = world.now,
  ) {}

  /** Notes that a field is read, unless the event is frozen, and says whether the field is available. */
  private readField(field: number): boolean {
    if (!this.frozen) this.read |= field;
    return (this.read & field) !== 0;
  }

  /** The message as filters and XML layouts get it; `%message` prints it even when this is lost. */
  renderedMessage(): string | undefined {
    return this.readField(FIX_FLAGS.Message) ? this.message : undefined;
  }

  threadName(): string | undefined {
    if (!this.frozen) this.thread ??= this.world.caller.thread;
    return this.thread;
  }

  location(): CallerLocation | undefined {
    if (!this.frozen) this.place ??= this.world.caller.location;
    return this.place;
  }

  domain(): string | undefined {
    return this.readField(FIX_FLAGS.Domain) ? this.world.host.application : undefined;
  }

  exceptionText(): string | undefined {
    return this.readField(FIX_FLAGS.Exception) ? (this.exception?.text ?? '') : undefined;
  }

  /** Nobody is signed in during a scenario, so the identity is empty, or undefined when a buffer has dropped it. */
  identity(): string | undefined {
    return this.readField(FIX_FLAGS.Identity) ? '' : undefined;
  }

  private settleScope(): { caller: Caller; account: Properties } {
    if (this.scope) return this.scope;
    const { host, caller } = this.world;
    const wanted = hasBehaviour(host, 'alwaysAddsAccountProperties') ? FIX_FLAGS.All : this.fixed;
    const account = new Map<string, string>();
    if (wanted & FIX_FLAGS.UserName) account.set(USER_NAME, host.user);
    if (wanted & FIX_FLAGS.Identity) account.set(IDENTITY, this.identity() ?? this.world.nullText);
    this.scope = { caller, account };
    return this.scope;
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

  /** All the event's properties. The map is the event's own, so later appenders see what a layout adds to it. */
  properties(): Map<string, string> {
    const { caller, account } = this.settleScope();
    this.listed ??= new Map([
      ...caller.globalProperties,
      ...account,
      ...this.world.caller.threadProperties,
      ...caller.logicalProperties,
    ]);
    return this.listed;
  }

  /** Captures the fields that `flags` name, and freezes the event. */
  fix(flags: number): void {
    // log4net captures nothing for negative flags.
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

/** The names that spell these `fix` flags, with Partial in place of its members when all of them are set. */
export function fixNamesOf(flags: number): string[] {
  const isSingleFlag = (bits: number): boolean => bits > 0 && (bits & (bits - 1)) === 0;
  const single = Object.entries(FIX_FLAGS).filter(([, bit]) => isSingleFlag(bit) && flags & bit);
  const hasPartial = (flags & FIX_FLAGS.Partial) === FIX_FLAGS.Partial;
  return [
    ...(hasPartial ? ['Partial'] : []),
    ...single.filter(([, bit]) => !hasPartial || !(bit & FIX_FLAGS.Partial)).map(([name]) => name),
  ];
}
