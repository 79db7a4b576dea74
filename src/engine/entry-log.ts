import { Column } from './column';
import type { Ledger, Loss } from './disk/ledger';
import { asEncoded, lostIn, type LostCharacters } from './disk/lost-characters';
import type { OutputEntry } from './output-entry';
import type { TextStore } from './text-store';

export interface EntryDetails extends Pick<OutputEntry, 'fields' | 'style' | 'destination'> {
  /** The opening of a file that the entry was written through. */
  ledger?: Ledger;
  lostCharacters?: LostCharacters;
}

/** An entry as its destination has it when the run ends. Its text is what the encoding leaves. */
export interface StoredEntry extends OutputEntry {
  lostCharacters?: LostCharacters;
  loss?: Loss;
}

/** An appender's entries, kept in columns: an object and a string for each would take three times the memory. */
export class EntryLog {
  /** The ids of each entry's events. Most entries have one, which is kept without a list. */
  private readonly events = new Column<number | number[]>();
  private readonly details = new Column<EntryDetails | undefined>();
  private readonly texts = new Column<number>();
  /** Where each entry from a ledger's first one on starts in it. They are worked out only when a loss is asked for. */
  private readonly offsets = new Map<Ledger, number[]>();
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

  private textAt(index: number): string {
    return this.store.get(this.texts.get(index) ?? -1);
  }

  private at(index: number): OutputEntry {
    const text = this.textAt(index);
    const { fields, style, destination } = this.details.get(index) ?? {};
    const events = this.events.get(index) ?? [];
    const entry: OutputEntry = {
      events: typeof events === 'number' ? [events] : events,
      text,
    };
    if (fields) entry.fields = fields;
    if (style) entry.style = style;
    if (destination !== undefined) entry.destination = destination;
    if (index >= this.beforeShutdown) entry.atShutdown = true;
    return entry;
  }

  private offsetOf(index: number, ledger: Ledger): number {
    const offsets = this.offsets.get(ledger) ?? [0];
    this.offsets.set(ledger, offsets);
    for (let next = ledger.firstEntry + offsets.length - 1; next < index; next++) {
      const size = this.details.get(next)?.ledger === ledger ? ledger.encoding.byteCount(this.textAt(next)) : 0;
      offsets.push((offsets.at(-1) ?? 0) + size);
    }
    return offsets[index - ledger.firstEntry] ?? 0;
  }

  private storedAt(index: number): StoredEntry {
    const entry = this.at(index);
    const { ledger, lostCharacters } = this.details.get(index) ?? {};
    if (!ledger) return { ...entry, lostCharacters };
    return {
      ...entry,
      text: asEncoded(entry.text, ledger.encoding),
      lostCharacters: lostCharacters ?? lostIn(entry.text, ledger.encoding),
      loss: ledger.hasLosses
        ? ledger.lossOf(this.offsetOf(index, ledger), this.offsetOf(index + 1, ledger))
        : undefined,
    };
  }

  /** The entries as their destinations have them in the end. Show these to the user. */
  stored(start = 0, end = this.length): StoredEntry[] {
    return Array.from({ length: Math.min(end, this.length) - start }, (_, offset) => this.storedAt(start + offset));
  }

  /** The stored entries that hold this event alone. The search ends when it has found `most` of them. */
  storedFor(id: number, most: number): StoredEntry[] {
    const found: StoredEntry[] = [];
    for (let index = 0; index < this.length && found.length < most; index++) {
      const events = this.events.get(index);
      const isIt = typeof events === 'number' ? events === id : events?.length === 1 && events[0] === id;
      if (isIt) found.push(this.storedAt(index));
    }
    return found;
  }

  /** The entries as the appender printed them. */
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
