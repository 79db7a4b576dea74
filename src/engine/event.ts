import { versionOf } from '../catalog/releases';
import type { Level } from '../catalog/schema';
import { FIX_FLAGS } from '../catalog/types/shared-settings';
import type { LocationInfo, Properties } from './caller';
import { hasSurrogate } from './escapes';
import { AppendFailure } from './failure';
import type { GateRecorder } from './trail';
import type { World } from './world';

export interface ThrownException {
  type: string;
  message: string;
  stackTrace: string | undefined;
  /** The whole exception as a layout prints it. */
  text: string;
}

interface Scope {
  global: Properties;
  account: ReadonlyMap<string, string | undefined>;
  /** Absent in releases that look these up anew each time. */
  logical: Properties | undefined;
}

const NO_PROPERTIES: Properties = new Map();
const USER_NAME = 'log4net:UserName';
const IDENTITY = 'log4net:Identity';

function dropUnset(properties: Map<string, string | undefined>): void {
  for (const [key, value] of properties) if (value === undefined) properties.delete(key);
}

/** The fields that `fix` captures, in log4net's order. */
const CAPTURES: readonly [number, (event: LogEvent) => unknown][] = [
  [FIX_FLAGS.Message, (event) => event.renderedMessage()],
  [FIX_FLAGS.ThreadName, (event) => event.threadName()],
  [FIX_FLAGS.LocationInfo, (event) => event.location()],
  [FIX_FLAGS.UserName, (event) => event.userName()],
  [FIX_FLAGS.Domain, (event) => event.domain()],
  [FIX_FLAGS.Identity, (event) => event.identity()],
  [FIX_FLAGS.Exception, (event) => event.exceptionText()],
  [FIX_FLAGS.Properties, (event) => dropUnset(event.properties())],
];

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
  private place: LocationInfo | undefined;
  /**
   * The contexts as they were when a property was first asked for. The thread's own properties are looked up anew each
   * time, until all properties are listed.
   */
  private scope: Scope | undefined;
  private listed: Map<string, string | undefined> | undefined;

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

  location(): LocationInfo | undefined {
    if (!this.frozen) this.place ??= this.world.caller.location;
    return this.place;
  }

  domain(): string | undefined {
    return this.readField(FIX_FLAGS.Domain) ? this.world.account.application : undefined;
  }

  exceptionText(): string | undefined {
    return this.readField(FIX_FLAGS.Exception) ? (this.exception?.text ?? '') : undefined;
  }

  /** Throws an AppendFailure in a build that cannot ask for it. */
  userName(): string | undefined {
    const { account, host } = this.world;
    if (account.user === undefined && !this.frozen)
      throw new AppendFailure(
        `log4net ${versionOf(host.log4net)} on .NET asks Windows for the user name whenever an event's properties are read or fixed, which throws on Linux`,
      );
    return this.readField(FIX_FLAGS.UserName) || !account.isUserVolatile ? account.user : undefined;
  }

  identity(): string | undefined {
    return this.readField(FIX_FLAGS.Identity) ? this.world.account.identity : undefined;
  }

  private accountProperties(): Scope['account'] {
    const { inProperties } = this.world.account;
    const wanted = inProperties === 'all' ? FIX_FLAGS.All : this.fixed;
    if (inProperties === 'none' || !(wanted & (FIX_FLAGS.UserName | FIX_FLAGS.Identity))) return NO_PROPERTIES;
    const account = new Map<string, string | undefined>();
    if (wanted & FIX_FLAGS.UserName) account.set(USER_NAME, this.userName());
    if (wanted & FIX_FLAGS.Identity) account.set(IDENTITY, this.identity());
    return account;
  }

  private settleScope(): Scope {
    if (this.scope) return this.scope;
    const { caller, readsLogicalPropertiesLate } = this.world;
    const logical = readsLogicalPropertiesLate ? undefined : caller.logicalProperties;
    this.scope = { global: caller.globalProperties, account: this.accountProperties(), logical };
    return this.scope;
  }

  property(key: string): string | undefined {
    if (this.listed) return this.listed.get(key);
    const { caller } = this.world;
    const { global, account, logical = caller.logicalProperties } = this.settleScope();
    return logical.get(key) ?? caller.threadProperties.get(key) ?? account.get(key) ?? global.get(key);
  }

  /** All the event's properties as layouts print them. */
  printedProperties(): [string, string][] {
    return [...this.properties()].map(([key, value]) => [key, value ?? this.world.nullText]);
  }

  /**
   * All the event's properties. One has no value when a buffer has dropped its field. The map is the event's own, so later
   * appenders see what a layout adds to it.
   */
  properties(): Map<string, string | undefined> {
    if (this.listed) return this.listed;
    const { caller } = this.world;
    const { global, account, logical = caller.logicalProperties } = this.settleScope();
    const listed = new Map<string, string | undefined>();
    for (const context of [global, account, caller.threadProperties, logical])
      for (const [key, value] of context) listed.set(key, value);
    return (this.listed = listed);
  }

  /** Captures the fields that `flags` name, and freezes the event. One that throws leaves it unfrozen. */
  fix(flags: number): void {
    // log4net captures nothing for negative flags.
    const added = Math.max(flags & ~this.fixed, 0);
    this.frozen = false;
    for (const [flag, capture] of CAPTURES) {
      if (!(added & flag)) continue;
      capture(this);
      this.fixed |= flag;
    }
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
