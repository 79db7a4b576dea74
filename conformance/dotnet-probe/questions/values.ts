import fc from 'fast-check';
import { BUILT_IN_CODE_PAGES, LEGACY_CODE_PAGES, MULTI_BYTE_CODE_PAGES } from '../../../src/dotnet/code-pages';
import { encodingForCodePage } from '../../../src/dotnet/encodings';
import type { Question } from '../probe';
import { alone, type Draw, textOf, words } from './random';

const BLANKS = [' ', '\t', '\n', '\0', '\xa0', '\x85', '\ufeff', '\u2003'];

export const boolean = (draw: Draw): Question[] =>
  ['', ...words('true False TRUE yes 1 0 on falſe'), ...draw(textOf(['true', 'False', ...BLANKS], 3), 60)].map(alone);

export function integer(draw: Draw): Question[] {
  const picked = words(`0 -0 +7 007 255 256 -1 32767 32768 -32768 -32769 2147483647 2147483648 -2147483648 -2147483649
    9223372036854775808 -9223372036854775809 1,000 1.0 1e3 0x10 10MB ١٢ 5- (5) −5`);
  const random = draw(textOf([...'0123456789+-', ...BLANKS], 4, 0), 100);
  const widths = words('byte int16 int32 int64');
  return [...picked.flatMap((text) => widths.map((width) => [text, width])), ...random.map((text) => [text, 'int32'])];
}

export function double(draw: Draw): Question[] {
  const picked = words(
    '0 0.1 0.30000000000000004 0.0001 0.00001 1e14 1e15 1e16 1e17 1e21 999999999999999.9 1234567890123456.7',
  );
  const random = fc.tuple(fc.integer(), fc.integer({ min: 1, max: 999 }), fc.integer({ min: -20, max: 20 }));
  return [...picked, ...draw(random, 60).map(([top, bottom, power]) => String((top / bottom) * 10 ** power))].map(
    alone,
  );
}

export function enums(draw: Draw): Question[] {
  const picked = words('red DARK_RED Red,Green Red|Green Red, 3 -1 +2 1,2 Red,2 99999999999 0x1 1.0 Purple');
  return ['', ...picked, ...draw(textOf([...words('Red blue , , 1 -'), ...BLANKS], 4), 120)].map(alone);
}

export function address(draw: Draw): Question[] {
  const picked = words(`127.0.0.1 1 1.2 1.2.3 010.1.1.1 08.1.1.1 0x7f.1 256.1.1.1 1.2.3.4.5 1.2.3. 4294967295 4294967296
    localhost 1.2.3.4:514 :: ::1 [::1] [::1]:514 FF02::1 fe80::1%3 ::ffff:1.2.3.4 ::1.2.3.4 1:0:0:2:0:0:0:3 1:0:2:3:4:5:6:7
    0:0:0:0:0:0:0:1 1::2::3 1:2:3:4:5:6:7:8:9 12345:: 2001:db8::1.2.3.4 fe80::5efe:102:304 ::ffff:0:102:304`);
  const groups = fc.array(fc.constantFrom('0', '0', '0', '1', 'FFFF', '0a0'), { minLength: 8, maxLength: 8 });
  const parts = fc.array(fc.constantFrom(...words('0 1 10 017 0x1F 255 256 65536')), { minLength: 1, maxLength: 4 });
  return [
    ...picked,
    ...draw(groups, 40).map((all) => all.join(':')),
    ...draw(parts, 40).map((all) => all.join('.')),
  ].map(alone);
}

export const text = (draw: Draw): Question[] =>
  draw(textOf([...'aZißıİéÿσжǆŉ😀\u180e\u200b', ...BLANKS], 5), 80).map(alone);

const ZONES = words(`Europe/Berlin Europe/London America/New_York America/St_Johns Asia/Kolkata Asia/Kathmandu
  Australia/Sydney Australia/Lord_Howe Pacific/Auckland America/Sao_Paulo UTC`);

const instant = fc.integer({ min: Date.UTC(2012, 0), max: Date.UTC(2036, 0) });

export function date(draw: Draw): Question[] {
  const times = ['2026-03-04T09:06:03.089Z', '2026-07-19T22:00:00.000Z', '2009-12-31T12:59:59.500Z'].map(Date.parse);
  const picked = [
    '',
    ...'dDfFgGmMoOrRstTuUyYhHKzx%\\',
    ...words(`yyyy-MM-dd'T'HH:mm:ss.fffzzz ss.FFF ss'.'FFF %d %z %K
    %% %' yyyyy .yyyyMMdd.lo\\g .yyyyMMdd.log 'a\\'b' "a'b" 'open fffffff ffffffff FFFFFFFF KK gg hh:mmtt YYYY-DD .%F`),
  ];
  const random = fc.tuple(
    textOf([...'yyMMddHhmsfFtgzK', ...words(`yyyy MMM ddd fff FFF zz : / . - , T x ' '' " \\ % é`), ' '], 7),
    instant.map(String),
    fc.constantFrom('', ...ZONES),
  );
  const zones = ['Europe/Berlin', '', 'America/St_Johns'];
  return [
    ...picked.flatMap((format) => times.map((time, at) => [format, String(time), zones[at] ?? ''])),
    ...draw(random, 400),
  ];
}

export function timeZone(draw: Draw): Question[] {
  const changes = Object.entries({
    'Europe/Berlin': ['2026-03-29T00:00Z', '2026-10-25T00:00Z'],
    'America/New_York': ['2026-03-08T01:00Z', '2026-11-01T00:00Z'],
    'Australia/Sydney': ['2026-04-05T00:00Z', '2026-10-04T00:00Z'],
    'Australia/Lord_Howe': ['2026-04-05T00:00Z', '2026-10-04T00:00Z'],
  });
  const around = (start: string): number[] =>
    Array.from({ length: 15 }, (_, step) => Date.parse(start) + step * 1_800_000);
  return [
    ...changes.flatMap(([zone, starts]) => starts.flatMap(around).map((time) => [zone, String(time)])),
    ...draw(fc.tuple(fc.constantFrom(...ZONES), instant.map(String)), 100),
  ];
}

export function search(draw: Draw): Question[] {
  const pieces = [
    ...'aaesssAE.-_ 1\t\r\n\0\x01\x1b\x7f\xad\xa0\u200b\u200d\ufefféäßæœﬁ１١жй日本😀',
    ...words('fi oe e\u0301 a\u0308'),
  ];
  const pair = fc.tuple(textOf(pieces, 2, 0), textOf(pieces, 2), textOf(pieces, 2, 0), textOf(pieces, 1, 0));
  const picked = [
    'Straße|ss',
    'Strasse|ß',
    'Cæsar|ae',
    'cafe\u0301|cafe',
    'cafe\u0301|café',
    'café|cafe',
    'a\r\nb|\n',
    'a\r\nb|a\r',
    'pass\xadword|password',
    'abc|\0',
    'abc|',
    '|',
    'Ab|a',
    'co-op|coop',
    'a\x1b[0m|a[0m',
    'ﬁle|file',
  ];
  return [
    ...picked.map((both) => both.split('|')),
    ...draw(pair, 400).flatMap(([before, sought, after, inside]) => [
      [before + sought + after, sought],
      [before + [...sought].join(inside) + after, sought.normalize('NFKD')],
    ]),
  ];
}

export const path = (draw: Draw): Question[] =>
  ['', ...draw(textOf([...words('/ / / . .. a b.log .x \\ C: * é ~'), ' '], 6), 200), 'a\0b'].map(alone);

export function searchPattern(draw: Draw): Question[] {
  const names = words('a a. a.log a.log.1 A.log a.1.log ab.log a.logs .log a.b');
  const random = draw(textOf(words('a a .log . * * ? b'), 4), 80).filter((pattern) => !/\.\.|^\.$/.test(pattern));
  return [...words('* *.* a.* a*. a.log* a*.log a?.log a.???'), ...random].map((pattern) => [pattern, ...names]);
}

const CODE_PAGES = [...BUILT_IN_CODE_PAGES, ...LEGACY_CODE_PAGES];

export const encodingName = (): Question[] =>
  [
    ...CODE_PAGES.flatMap(([, names]) => words(names)),
    ...words('UTF-8 utf8 UTF8 utf_8 utf16 ansi default cp1252 1252 65001 latin-1'),
    '',
    ' utf-8',
  ].map(alone);

export function encode(): Question[] {
  const samples = ['aé€ß', 'Łódź “x” – … → ≤ ™', 'Жук αβ אב', '日本語 中文 한글 Ａ', 'a😀b', 'a\ud800b'];
  const upperHalf = Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index);
  const ownCharacters = (page: number): string[] => {
    const encoding = encodingForCodePage(page);
    const singleByte = encoding?.preamble.length === 0 && !MULTI_BYTE_CODE_PAGES.includes(page);
    return singleByte ? [encoding.decode(upperHalf).replace(/\p{C}|\ufffd/gu, '')] : [];
  };
  return CODE_PAGES.flatMap(([page]) => [...samples, ...ownCharacters(page)].map((sample) => [String(page), sample]));
}
