/** One piece of a .NET date format. Offsets are into the format; `meaning` is a phrase for people. */
export type DateToken = { start: number; end: number; meaning: string } & (
  | { kind: 'field'; letter: DateLetter; count: number }
  | { kind: 'literal'; text: string }
  /** The whole format is one letter that stands for the custom format `expansion`. */
  | { kind: 'standard'; expansion: string }
  | { kind: 'invalid' }
);

const FRACTIONS = [
  'tenths',
  'hundredths',
  'thousandths',
  'ten-thousandths',
  'hundred-thousandths',
  'millionths',
  'ten-millionths',
];

/** What one letter means, then two, and so on. The last entry also serves for longer runs. */
const MEANINGS = {
  y: ['year without century, 0 to 99', 'year without century, 00 to 99', 'year'],
  M: ['month, 1 to 12', 'month, 01 to 12', 'short name of the month', 'name of the month'],
  d: ['day, 1 to 31', 'day, 01 to 31', 'short name of the weekday', 'name of the weekday'],
  H: ['hour, 0 to 23', 'hour, 00 to 23'],
  h: ['hour, 1 to 12', 'hour, 01 to 12'],
  m: ['minute, 0 to 59', 'minute, 00 to 59'],
  s: ['second, 0 to 59', 'second, 00 to 59'],
  f: FRACTIONS.map((unit) => `${unit} of a second`),
  F: FRACTIONS.map((unit) => `${unit} of a second, without final zeros`),
  t: ['A or P', 'AM or PM'],
  g: ['era, A.D.'],
  z: [
    'offset from UTC in hours, such as +1',
    'offset from UTC in hours, such as +01',
    'offset from UTC, such as +01:00',
  ],
  K: ['offset from UTC, or Z for a time in UTC'],
} as const;

export type DateLetter = keyof typeof MEANINGS;

const LONG_DATE = 'dddd, dd MMMM yyyy';

/** The one-letter formats, as the invariant culture has them. log4net always formats with that culture. */
const STANDARD_FORMATS = new Map(
  (
    [
      ['d', 'short date', 'MM/dd/yyyy'],
      ['D', 'long date', LONG_DATE],
      ['f', 'long date and short time', `${LONG_DATE} HH:mm`],
      ['F', 'long date and time', `${LONG_DATE} HH:mm:ss`],
      ['g', 'short date and time', 'MM/dd/yyyy HH:mm'],
      ['G', 'short date and long time', 'MM/dd/yyyy HH:mm:ss'],
      ['mM', 'month and day', 'MMMM dd'],
      ['oO', 'round-trip ISO 8601', "yyyy-MM-dd'T'HH:mm:ss.fffffffK"],
      ['rR', 'RFC 1123, marked GMT but not converted', "ddd, dd MMM yyyy HH:mm:ss 'GMT'"],
      ['s', 'sortable date and time', "yyyy-MM-dd'T'HH:mm:ss"],
      ['t', 'short time', 'HH:mm'],
      ['T', 'long time', 'HH:mm:ss'],
      ['u', 'sortable date and time, marked Z but not converted', "yyyy-MM-dd HH:mm:ss'Z'"],
      ['U', 'long date and time, converted to UTC', `${LONG_DATE} HH:mm:ss`],
      ['yY', 'year and month', 'yyyy MMMM'],
    ] as const
  ).flatMap(([letters, meaning, expansion]) =>
    Array.from(letters, (letter) => [letter, { meaning, expansion }] as const),
  ),
);

const isLetter = (character: string): character is DateLetter => Object.hasOwn(MEANINGS, character);
const invalid = (start: number, end: number, meaning: string): DateToken => ({ kind: 'invalid', start, end, meaning });
const literal = (start: number, end: number, text: string): DateToken => ({
  kind: 'literal',
  start,
  end,
  text,
  meaning: 'printed as it is',
});

function readField(format: string, start: number, letter: DateLetter): DateToken {
  let end = start + 1;
  while (letter !== 'K' && format[end] === letter) end++;
  const count = end - start;
  const meanings = MEANINGS[letter];
  if ((letter === 'f' || letter === 'F') && count > FRACTIONS.length)
    return invalid(start, end, `a second has at most ${FRACTIONS.length} decimal places`);
  return { kind: 'field', start, end, letter, count, meaning: meanings[Math.min(count, meanings.length) - 1] ?? '' };
}

function readQuoted(format: string, start: number): DateToken {
  let text = '';
  for (let at = start + 1; at < format.length; at++) {
    if (format[at] === format[start]) return literal(start, at + 1, text);
    if (format[at] === '\\') at++;
    text += format.charAt(at);
  }
  return invalid(start, format.length, `the quote ${format.charAt(start)} is never closed`);
}

function readToken(format: string, start: number): DateToken {
  const character = format.charAt(start);
  const next = format.charAt(start + 1);
  if (isLetter(character)) return readField(format, start, character);
  if (character === "'" || character === '"') return readQuoted(format, start);
  if (character !== '\\' && character !== '%') return literal(start, start + 1, character);
  if (next === '') return invalid(start, start + 1, `nothing follows the last ${character}`);
  if (character === '\\') return literal(start, start + 2, next);
  // After %, the next character is read as a custom format of its own.
  return next === '%'
    ? invalid(start, start + 2, '% cannot follow %')
    : { ...readToken(next, 0), start, end: start + 2 };
}

/**
 * Splits a whole format into tokens. It never throws: a mistake is a token of the kind `invalid`. An empty format means
 * G.
 */
export function tokenizeDateFormat(format: string): DateToken[] {
  if (format.length <= 1) {
    const standard = STANDARD_FORMATS.get(format || 'G');
    if (standard) return [{ kind: 'standard', start: 0, end: format.length, ...standard }];
    return [invalid(0, 1, `a single character must be a standard format, and ${format} is none`)];
  }
  const tokens: DateToken[] = [];
  for (let at = 0; at < format.length;) {
    const token = readToken(format, at);
    tokens.push(token);
    at = token.end;
  }
  return tokens;
}
