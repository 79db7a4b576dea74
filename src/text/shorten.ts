import { count } from './phrase';

const MAX_ENTRY_LENGTH = 20_000;

/** Cuts an entry of the output to a length that the page can show, and says how much is left out. */
export function shorten(text: string): string {
  const cut = text.length - MAX_ENTRY_LENGTH;
  return cut > 0 ? `${text.slice(0, MAX_ENTRY_LENGTH)}… (${count(cut, 'more character')})` : text;
}
