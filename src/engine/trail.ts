import { Column } from './column';
import type { Gate } from './trace';

/** Takes an event's gates as it passes them. */
export interface GateRecorder {
  push(gate: Gate): unknown;
}

/** The gates passed so far. Trails form a tree, so events that go the same way share one trail and one list. */
export class Trail {
  /** Most trails go on in one way only, and need no map. */
  private first: Trail | undefined;
  private others: Map<Gate, Trail> | undefined;
  private list: Gate[] | undefined;

  constructor(
    private readonly before?: Trail,
    private readonly last?: Gate,
  ) {}

  through(gate: Gate): Trail {
    this.first ??= new Trail(this, gate);
    if (this.first.last === gate) return this.first;
    let next = this.others?.get(gate);
    if (!next) (this.others ??= new Map()).set(gate, (next = new Trail(this, gate)));
    return next;
  }

  gates(): Gate[] {
    if (this.list) return this.list;
    const gates = this.last ? [this.last] : [];
    for (let at = this.before; at?.last; at = at.before) gates.push(at.last);
    return (this.list = gates.reverse());
  }
}

/** The trail of each event of a run. One that waits in a buffer goes on long after it was fired. */
export class Trails {
  private readonly start = new Trail();
  private readonly ends = new Column<Trail>();

  /** For the next event. */
  record(): GateRecorder {
    const { start, ends } = this;
    const id = ends.add(start);
    return { push: (gate) => ends.set(id, (ends.get(id) ?? start).through(gate)) };
  }

  gatesOf(id: number): Gate[] {
    return (this.ends.get(id) ?? this.start).gates();
  }
}
