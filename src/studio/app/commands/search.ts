import type { MenuAction } from '../../ui/menu-action';

export interface Command extends MenuAction {
  /** What kind of thing it is, or where it is. It is searched too. */
  group: string;
  keys?: string;
}

/** Lower is better. Undefined when a word is nowhere in it. */
function rankOf({ label, group, help = '' }: Command, words: string[]): number | undefined {
  const name = label.toLowerCase();
  const phrase = words.join(' ');
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const tests = [
    name === phrase,
    name.startsWith(phrase),
    holdsAll(name),
    holdsAll(`${name} ${group}`),
    holdsAll(`${name} ${group} ${help}`),
  ];
  return tests.includes(true) ? tests.indexOf(true) : undefined;
}

/** The commands that hold every word of the query, the closest first and otherwise in their own order. */
export function search(commands: Command[], query: string): Command[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return commands;
  return commands
    .flatMap((command) => {
      const rank = rankOf(command, words);
      return rank === undefined ? [] : [{ command, rank }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ command }) => command);
}
