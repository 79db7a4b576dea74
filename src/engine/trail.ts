import { Column } from './column';
import type { Gate } from './gate';

/** Takes an event's gates as it passes them. */
export interface GateRecorder {
  push(gate: Gate): unknown;
}

/** The gates passed so far. Trails form a tree, so events that go the same way share one trail and one list. */
class Trail {
  /** The first trail that goes on from this one. Most trails have no other, and so never need the map. */
  private first: Trail | undefined;
  private others: Map<Gate, Trail> | undefined;
  private list: Gate[] | undefined;

  constructor(
    private readonly before?: Trail,
    private readonly last?: Gate,
  ) {}

  /** The trail that goes on from this one through `gate`. */
  through(gate: Gate): Trail {
    this.first ??= new Trail(this, gate);
    if (this.first.last === gate) return this.first;
    let next = this.others?.get(gate);
    if (!next) {
      next = new Trail(this, gate);
      this.others ??= new Map();
      this.others.set(gate, next);
    }
    return next;
  }

  gates(): Gate[] {
    if (this.list) return this.list;
    const gates = this.last ? [this.last] : [];
    for (let at = this.before; at?.last; at = at.before) gates.push(at.last);
    this.list = gates.reverse();
    return this.list;
  }
}

/** The trail of each event of a run. The trail of an event that waits in a buffer goes on long after it was fired. */
export class Trails {
  private readonly start = new Trail();
  private readonly ends = new Column<Trail>();

  /** Starts the trail of the next event, and gives the recorder that extends it. */
  record(): GateRecorder {
    const { start, ends } = this;
    const id = ends.add(start);
    return { push: (gate) => ends.set(id, (ends.get(id) ?? start).through(gate)) };
  }

  gatesOf(id: number): Gate[] {
    return (this.ends.get(id) ?? this.start).gates();
  }
}
