import { settingOf } from '../../config/values';
import type { LostCharacters } from '../../engine/disk/lost-characters';
import type { EventTrace, StoredEntry } from '../../engine/trace';
import { code, named, phrase, type Phrase } from '../../text/phrase';
import type { Run } from '../run/run';
import { appenderAt } from './after-reload';
import type { GateOf, Sentence } from './sentence';

const MAX_CHARACTERS = 12;

/** The entry that each write of the event made, by the index of its gate. Only files and datagrams are looked up. */
export function entriesByGate({ simulation }: Run, event: EventTrace): Map<number, StoredEntry> {
  const entries = new Map<number, StoredEntry>();
  const writes = event.gates.flatMap((gate, index) =>
    gate.kind === 'outcome' && gate.outcome === 'written' ? { index, appender: gate.appender } : [],
  );
  for (const { name, medium, log } of simulation.outputs) {
    if (medium !== 'file' && medium !== 'messages') continue;
    const own = writes.filter(({ appender }) => appender === name);
    log.storedFor(event.id, own.length).forEach((entry, place) => entries.set(own[place]?.index ?? -1, entry));
  }
  return entries;
}

/** Whether the text was in a file, and then went. What a crash loses before that has a gate of its own. */
export const isThrownAway = ({ loss }: StoredEntry): boolean => loss !== undefined && loss.action !== 'unflushed';

function lostCharactersText(
  { characters, encoding, isEscaped }: LostCharacters,
  appender: string,
  isSet: boolean,
): Phrase {
  const shown = code(characters.slice(0, MAX_CHARACTERS).join('') + (characters.length > MAX_CHARACTERS ? '…' : ''));
  if (encoding === undefined)
    return phrase`Characters were lost: ${named(appender)} sends only ASCII, and dropped ${shown}. A UdpAppender in UTF-8 keeps them.`;
  const fate = `Characters were ${isEscaped ? 'escaped' : 'lost'}`;
  if (encoding.startsWith('utf')) return [`${fate}: no encoding can hold half of a surrogate pair.`];
  const source = isSet ? `its encoding, ${encoding},` : `the system’s code page, ${encoding},`;
  const remedy = code('<encoding value="utf-8" />');
  return phrase`${fate}: ${source} has no ${shown}. To keep them, give ${named(appender)} ${remedy}.`;
}

/** Says how the destination's text differs from what the appender printed. */
export function aftermathOf(run: Run, event: EventTrace, gate: GateOf<'outcome'>, entry: StoredEntry): Sentence[] {
  const { lostCharacters, loss } = entry;
  const sentences: Sentence[] = [];
  if (lostCharacters) {
    const owner = appenderAt(run, event, gate);
    const isSet = owner !== undefined && settingOf(owner, 'encoding') !== undefined;
    sentences.push(['aside', lostCharactersText(lostCharacters, gate.appender, isSet)]);
  }
  if (loss && isThrownAway(entry))
    sentences.push(['stop', [`Later, ${loss.isPartial ? 'part of it' : 'it'} was thrown away: ${loss.cause}.`]]);
  return sentences;
}
