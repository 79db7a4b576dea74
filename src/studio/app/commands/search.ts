import type { MenuAction } from '../../ui/menu-action';

export interface Command extends MenuAction {
  /** Says what kind of thing the command is, or where it is. The search looks at it too. */
  group: string;
  keys?: string;
}

/** A lower rank is a closer match. The rank is undefined when the command lacks one of the words. */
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

/** Finds the commands that hold every word of the query. The closest come first, and equals keep their order. */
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
