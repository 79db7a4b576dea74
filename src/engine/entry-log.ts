import { Column } from './column';
import type { OutputEntry } from './output-entry';
import type { TextStore } from './text-store';

export type EntryDetails = Pick<OutputEntry, 'fields' | 'style' | 'destination'>;

/** An appender's entries, kept in columns: an object and a string for each would take three times the memory. */
export class EntryLog {
  /** The ids of each entry's events. Most entries have one, which is kept without a list. */
  private readonly events = new Column<number | number[]>();
  private readonly details = new Column<EntryDetails | undefined>();
  private readonly texts = new Column<number>();
  /** How many entries came before the closing shutdown. */
  beforeShutdown = 0;

  constructor(private readonly store: TextStore) {}

  get length(): number {
    return this.events.length;
  }

  add(events: number | number[], text: string, atShutdown: boolean, details?: EntryDetails): void {
    this.events.add(events);
    this.details.add(details);
    this.texts.add(this.store.add(text));
    if (!atShutdown) this.beforeShutdown++;
  }

  private at(index: number): OutputEntry {
    const text = this.store.get(this.texts.get(index) ?? -1);
    const events = this.events.get(index) ?? [];
    const entry: OutputEntry = {
      events: typeof events === 'number' ? [events] : events,
      text,
      ...this.details.get(index),
    };
    if (index >= this.beforeShutdown) entry.atShutdown = true;
    return entry;
  }

  slice(start = 0, end = this.length): OutputEntry[] {
    return Array.from({ length: Math.min(end, this.length) - start }, (_, offset) => this.at(start + offset));
  }

  /** The first entry that holds this event, or -1. */
  indexOf(id: number): number {
    return this.events.findIndex((events) => (typeof events === 'number' ? events === id : events.includes(id)));
  }

  /** The first entry that ends with this event or a later one, or -1. */
  indexFrom(id: number): number {
    return this.events.findIndex((events) => (typeof events === 'number' ? events : (events.at(-1) ?? -1)) >= id);
  }
}
