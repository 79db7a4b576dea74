import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzz } from '../dotnet/testing/fuzzing';
import { MONO, NET_WINDOWS } from '../dotnet/testing/platforms';
import { declaredEncodingProblem, decodeFile, encodeFile } from './file-encoding';

const BODY = '<a>\r\n<b v="é"/>\n\r</a>';
const declaring = (name: string, body = BODY) => `<?xml version="1.0" encoding="${name}"?>${body}`;
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function rewritten(bytes: Uint8Array) {
  const { text, encoding } = decodeFile(bytes);
  return Buffer.from(encodeFile(text, encoding));
}

describe('decodeFile', () => {
  it.each([
    ['UTF-8', false, Buffer.from(BODY), BODY],
    ['UTF-8', true, Buffer.from(`\ufeff${BODY}`), BODY],
    ['UTF-16LE', true, utf16(`\ufeff${declaring('utf-16')}`), declaring('utf-16')],
    ['UTF-16LE', false, utf16(BODY), BODY],
    ['UTF-16BE', true, utf16(`\ufeff${BODY}`).swap16(), BODY],
    ['iso-8859-1', false, latin1(declaring('ISO-8859-1')), declaring('ISO-8859-1')],
    ['windows-1252', false, latin1(declaring('Windows-1252', '<a>\x80</a>')), declaring('Windows-1252', '<a>€</a>')],
    ['shift_jis', false, latin1(declaring('Shift_JIS', '<a>\x93\xfa</a>')), declaring('Shift_JIS', '<a>日</a>')],
  ])('reads %s (mark: %s), and the same bytes are written back', (name, bom, bytes, text) => {
    expect(decodeFile(bytes)).toEqual({ text, encoding: { name, bom } });
    expect(rewritten(bytes)).toEqual(bytes);
  });

  it.each([
    [latin1(BODY), 'not valid UTF-8', 'é'],
    [Buffer.from(declaring('utf-16')), 'saved as UTF-8', 'utf-16'],
    [utf16(`\ufeff${declaring('utf-8')}`), 'saved as UTF-16LE', 'utf-8'],
    [Buffer.from(declaring('utf8')), 'not a known encoding', 'utf8'],
  ])('says why .NET would refuse a file, and loses nothing (%#)', (bytes, cause, culprit) => {
    const { text, problem } = decodeFile(bytes);
    expect(problem?.message).toContain(cause);
    expect(text.slice(problem?.range.start, problem?.range.end)).toBe(culprit);
    expect(rewritten(bytes)).toEqual(bytes);
  });

  it('keeps any bytes, or reports a damaged wide character', () => {
    const starts = [
      '<a>',
      '\xef\xbb\xbf<a>',
      '\xff\xfe<\0',
      '\0<',
      '\xff\xfe\0\0',
      ...['utf-8', 'us-ascii', 'windows-1253', 'shift_jis'].map((name) => declaring(name, '')),
    ];
    const property = fc.property(fc.constantFrom(...starts), fc.uint8Array({ maxLength: 12 }), (start, rest) => {
      const bytes = Buffer.concat([latin1(start), rest]);
      const { encoding, problem, text } = decodeFile(bytes);
      if (problem && /16|32/.test(encoding.name)) expect(text[problem.range.start]).toBe('\ufffd');
      else expect(rewritten(bytes)).toEqual(bytes);
    });
    fuzz(property, 1000);
  });
});

describe('encodeFile', () => {
  it('writes a reference for a character that the encoding lacks', () => {
    expect(Buffer.from(encodeFile('éł😀', { name: 'windows-1252', bom: false }))).toEqual(latin1('é&#x142;&#x1F600;'));
  });
});

describe('declaredEncodingProblem', () => {
  it('is that .NET has no legacy code pages of its own', () => {
    expect(declaredEncodingProblem(declaring('windows-1252'), NET_WINDOWS)?.message).toContain('code page provider');
    expect(declaredEncodingProblem(declaring('windows-1252'), MONO)).toBeUndefined();
    expect(declaredEncodingProblem(declaring('iso-8859-1'), NET_WINDOWS)).toBeUndefined();
  });
});
