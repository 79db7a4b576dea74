import fc from 'fast-check';
import { BLOCKS } from '../../../src/dotnet/regex/blocks';
import type { Question } from '../probe';
import { type Draw, textOf, words } from './random';

const raw = String.raw;

/** A pattern, then its inputs. */
const PICKED = [
  [raw`^a$`, 'a', 'a\n', 'a\n\n', 'a\r\n', 'b\na'],
  [raw`(?m)^a$`, 'b\na\nb', 'a\r\n', 'b\ra', 'b\u2028a'],
  [raw`\Aa\Z|\Gb\z`, 'a\n', 'b\n', 'b', 'cb'],
  [raw`^.$`, '\r', '\n', '\u2028', '😀'],
  [raw`^\w$`, 'é', 'ж', '日', '_', '‿', '\u0301', '\u0903', '\u20dd', '\u200d', '²', 'Ⅳ', '١', '-'],
  [raw`a\b`, 'aé', 'a\u200d', 'a\u0903', 'a-', 'a²'],
  [raw`\d`, '١', '５', '²'],
  [raw`\s`, '\x85', '\ufeff', '\xa0', '\x1c', '\u200b', '\u180e', '\v'],
  [raw`(?i)[k]|s|i`, 'K', '\u212a', 'ſ', 'İ', 'ı', 'I'],
  [raw`(?i)straße|σ|µ|ǆ`, 'STRASSE', 'STRAẞE', 'STRAßE', 'Σ', 'ς', 'Μ', 'ǅ'],
  [raw`(?i)\p{Lu}`, 'a', 'A', '1'],
  [raw`(?i)\P{Ll}`, 'a', 'A', '1'],
  [raw`(?i)[^a-c-[B]]`, 'A', 'b', 'd'],
  ['(?x) a b # c\n \\ d [ ]', 'ab d ', 'abd'],
  ['(?x)a\vb', 'ab', 'a\vb'],
  [raw`[[:alpha:]]`, 'a', '[', 'a]', ':]'],
  [raw`[+-\-]`, ',', '-', '+'],
  [raw`[+-\-a]`, ',', '-', '+', 'a', 'A'],
  [raw`[\--a]`, '-', 'A', 'a'],
  [raw`(?<n>a)(b)\1\2\k<n>\k'1'\<n>`, 'abbaaba', 'ababaaa'],
  [raw`(?<7>a)(?<x>b)(c)\1\2\7`, 'abccba', 'abcabc'],
  [raw`(a)\10\101\0`, 'a\bA\0'],
  [raw`(?>a+)a|(?<=(?>b+))c`, 'aaa', 'bbc', 'c'],
  [raw`\b(\w+)\s+\1\b`, 'the the', 'the then'],
  [raw`(?i)\b(\w+)\s+\1\b`, 'The the', 'the then'],
  [raw`^(a)?b\1$`, 'b', 'aba'],
  [raw`^(a)?(?(1)b|c)$`, 'ab', 'c', 'ac'],
  [raw`^(?:(?<o>\()|(?<-o>\)))*$`, '()', '())'],
  [
    raw`(?i)password|^(?!.*health).*\d{4}(-\d{4}){3}`,
    'PassWord=1',
    '1234-5678-1234-5678',
    'health 1234-5678-1234-5678',
  ],
  [raw`a{,2}|b{1|c{x}`, 'a{,2}', 'aa', 'b{1', 'c{x}'],
  [raw`\cJ\e\x41\u0042`, '\n\x1bAB'],
];

const DOUBTFUL =
  words(raw`* a** a*+ a?? (?i)* ( ) [ [] [^] []] [b-a] [a-\d] [\d-a] \ \_ \é \q \Q \8 \x4 \u{41} \c1 \k \k<x> \1
  (?P<n>a) (?<1a>a) (?<0>a) (?<01>a) (?<>a) (?<a-b>a) (?) (?-) (?z) (?#a \p{Foo} \pL \p{Letter} \p{IsFoo} \p{lu} a{2,1}
  a{2147483648} [a-[b]c] (?(1)a) (?(a)b|c|d) \h \R \K (?|a) ^* \b+ (?=a)* [\b] [\B] [\A] \<a> \<`);

const TOKENS =
  words(raw`a a b A . ^ $ | * + ? {2} {1,} { } ( ( ) ) (?: (?i) (?x) (?n) (?-i: (?<n> (?> (?= (?<! (?#c) [ [ [^ ] ] - -[
  \ \d \w \b \- \1 \2 \k<n> \p{L} # : < > ' 1`);

const wellFormed = fc.letrec<{ atom: string; pattern: string }>((tie) => ({
  atom: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'regex' },
    {
      weight: 3,
      arbitrary: fc.constantFrom(
        ...words(raw`a a a b b A é . ^ $ \b \B \w \W \s \d \n \Z \1 \k<n> [ab] [^a] [\w-[b]] \p{Lu}`),
      ),
    },
    fc
      .tuple(fc.constantFrom(...words('( ( (?: (?<n> (?> (?> (?= (?! (?<= (?<! (?i: (?s: (?m:')), tie('pattern'))
      .map(([head, body]) => `${head}${body})`),
  ),
  pattern: fc
    .array(
      fc.tuple(tie('atom'), fc.constantFrom('', '', '', '', '', '', '|', '|', ...words('* + ? *? +? {2} {0,2}'))),
      { minLength: 1, maxLength: 4 },
    )
    .map((parts) => parts.flat().join('')),
})).pattern;

export function regex(draw: Draw): Question[] {
  const inputs = (pieces: string): fc.Arbitrary<string[]> =>
    fc.array(textOf(pieces, 5, 0), { minLength: 6, maxLength: 6 });
  const edges = ([first, last]: readonly [number, number]): string[] =>
    [first - 1, first, last, last + 1].map((unit) => String.fromCharCode(unit));
  return [
    ...PICKED,
    ...DOUBTFUL.map((pattern) => [pattern, 'a', ']', '-', '\b', '<']),
    ...Array.from(BLOCKS, ([name, range]) => [`\\p{Is${name}}`, ...edges(range)]),
    ...draw(fc.tuple(textOf([...TOKENS, ' '], 6), inputs('aabA1-[]: ')), 400).map((parts) => parts.flat()),
    ...draw(
      fc.tuple(
        textOf(words(raw`a c A - - \- [ ] ^ \d -[ : + \x2d`), 6).map((body) => `[${body}]`),
        inputs('abA1-[],'),
      ),
      150,
    ).map((parts) => parts.flat()),
    ...draw(fc.tuple(wellFormed, inputs('aaabbAÉ1 \n')), 500).map((parts) => parts.flat()),
  ];
}
