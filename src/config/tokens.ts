import type { Host } from './host';
import type { HostLookup } from './model';

/** A placeholder such as `$(Level)`, which a deployment replaces before log4net reads the file. */
export interface DeploymentToken {
  /** What stands between the delimiters, as `Level` does in `$(Level)`. */
  name: string;
  /** The whole token as written. */
  text: string;
  /** Offsets in the text that was searched. */
  start: number;
  end: number;
}

/**
 * Each spelling captures the name. They are narrow on purpose, since a false token would hide real errors: a name starts
 * with a letter and holds no converter, so no regular expression, SQL or JSON pattern is taken for one.
 */
const SPELLINGS = [
  // Azure Pipelines and MSBuild.
  /\$\(([A-Za-z_][\w.:-]*)\)/,
  // Octopus and the Replace Tokens task. The last # may be the start of the next token.
  /#\{ *(\/?[A-Za-z_][^{}%"]*?) *\}(?:#(?!\{))?/,
  // Release Management. Underscores inside a word, as in the variable Logging__File__Path, are no token.
  /(?<![A-Za-z\d])__([A-Za-z][A-Za-z\d]*(?:[._-][A-Za-z\d]+)*)__/,
  // Ansible, Helm and GitHub Actions. Braces right after a converter, as in %property{{x}}, are its option.
  /(?<!%[-\d.]*[A-Za-z]+)\$?\{\{-? *([.$]?[A-Za-z_][\w.-]*?(?:[ |([][^{}%:]*?)??) *-?\}\}/,
];

const TOKEN = new RegExp(SPELLINGS.map(({ source }) => source).join('|'), 'g');

/** Rules out nearly every text much faster than `TOKEN` can. */
const OPENING = /\$\(|#\{|__|\{\{/;

/** The tokens in a value, in order: `$(X)`, `#{X}`, `#{X}#`, `__X__` and `{{ X }}`. */
export function tokensIn(text: string): DeploymentToken[] {
  if (!OPENING.test(text)) return [];
  return Array.from(text.matchAll(TOKEN), (match) => ({
    name: match.slice(1).find(Boolean) ?? '',
    text: match[0],
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/** Puts in the test values of tokens, as the deployment would. A token without one stays as it is written. */
export function fillTokens(text: string, host: Host, lookups?: HostLookup[]): string {
  let filled = '';
  let copied = 0;
  for (const token of tokensIn(text)) {
    const value = host.tokens.get(token.name);
    lookups?.push({ source: 'token', name: token.name, found: value !== undefined });
    filled += text.slice(copied, token.start) + (value ?? token.text);
    copied = token.end;
  }
  return filled + text.slice(copied);
}
