import type { Range } from '../../xml/range';
import type { Provider } from './databases';

/** A place in a command that takes a parameter's value. The offsets are into the command. */
export interface Placeholder extends Range {
  /** As the command spells it, such as `@message`, `:message`, `$1` or `?`. */
  text: string;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

/** What may not stand just before a placeholder, as in `table@link`, `@@ROWCOUNT`, `a::text` and `a<@b`. */
const STARTS_WORD = String.raw`(?<![\p{L}\p{N}_@:$])(?<!<(?=@))`;

/** The spellings that each provider takes for a parameter. Any other provider is held to `@name` alone. */
const SPELLINGS: Record<Provider, string> = {
  SqlClient: String.raw`@${NAME}(?:[@#$][\p{L}\p{N}_]*)*`,
  OleDb: String.raw`\?|@${NAME}`,
  Odbc: String.raw`\?`,
  Npgsql: String.raw`[@:]${NAME}|\$\d+`,
  MySql: String.raw`[@?]${NAME}`,
  Oracle: String.raw`:(?:${NAME}|\d+)`,
  SQLite: `[@:$]${NAME}`,
};

/** Finds the comments, the quoted text and the quoted names. One that is never closed runs to the end. */
function quotedParts(provider: Provider | undefined): RegExp {
  const parts = [
    // XML turns a line break in an attribute into a space, and then such a comment really does run to the end.
    '--[^\n]*',
    // Some databases nest block comments, so an inner one is passed over.
    String.raw`/\*(?:/\*(?:(?!\*/).)*\*/|.)*?(?:\*/|$)`,
    provider === 'MySql' && String.raw`#[^\n]*|'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?`,
    provider === 'Npgsql' && String.raw`\bE'(?:\\.|''|[^'\\])*'?|\$(\w*)\$.*?(?:\$\1\$|$)`,
    provider === 'Oracle' && String.raw`\bn?q'.*?[\])}>!#|]'`,
    `'[^']*'?|"[^"]*"?|\`[^\`]*\`?`,
    String.raw`\[(?:\]\]|[^\]])*\]?`,
  ];
  return new RegExp(parts.filter(Boolean).join('|'), 'gis');
}

/** The names, in lower case, that the command gives a value itself, or that label a procedure's arguments. */
function ownNames(code: string, provider: Provider | undefined): Set<string> {
  const name = `(@${NAME})`;
  const forms = [
    /\bdeclare\b/i.test(code) && String.raw`(?:\bdeclare|,)\s*${name}\s+\S(?<![,)])`,
    /\bexec(ute)?\b/i.test(code) && String.raw`${name}\s*=`,
    // MySQL's user variables need no declaration.
    provider !== 'SqlClient' && String.raw`\b(?:set|into)\s+${name}`,
    provider !== 'SqlClient' && String.raw`${name}\s*:?=`,
  ];
  const matches = forms.flatMap((form) => (form ? [...code.matchAll(new RegExp(form, 'giu'))] : []));
  return new Set(matches.map(([, found = '']) => found.toLowerCase()));
}

/** The placeholders of a command, in order. Where it is in doubt whether something is one, it is left out. */
export function placeholdersIn(sql: string, provider: Provider | undefined): Placeholder[] {
  const code = sql.replace(quotedParts(provider), (part) =>
    (/^(--|\/\*|#)/.test(part) ? ' ' : '~').repeat(part.length),
  );
  // The names in the definition of a routine are that routine's own.
  if (/\b(create|alter)\s+(or\s+\w+\s+)?(proc|procedure|function|trigger)\b/i.test(code)) return [];
  const own = ownNames(code, provider);
  const spelling = new RegExp(`${STARTS_WORD}(?:${provider ? SPELLINGS[provider] : `@${NAME}`})`, 'gu');
  return [...code.matchAll(spelling)]
    .map(({ 0: text, index: start }) => ({ text, start, end: start + text.length }))
    .filter(({ text }) => !own.has(text.toLowerCase()));
}
