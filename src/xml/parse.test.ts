import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fuzz, mutated } from '../dotnet/testing/fuzzing';
import { XML_LIMITS } from './limits';
import { parseXml } from './parse';
import { positionsIn, type Range } from './range';
import { attributeOf, childElements, descendants, valueOffsets } from './tree';

// What .NET accepts, and the values it reads, are compared with recordings in src/dotnet/recorded.test.ts.

function documentOf(text: string) {
  const result = parseXml(text);
  if (!result.ok) throw new Error(result.error.message);
  return result.document;
}

function errorOf(text: string) {
  const result = parseXml(text);
  if (result.ok) throw new Error('The text is well formed.');
  return result.error;
}

const slice = (text: string, range: Range | undefined) => range && text.slice(range.start, range.end);

describe('ranges', () => {
  const text = `<?xml version="1.0"?>\r\n<!--😀--><a>\r<p:b xmlns:p="u"\n v = 'x&gt;\r\n"' /><c w=">">t<![CDATA[<]]></c >\n</a>`;
  const { root, comments } = documentOf(text);
  const [b, c] = childElements(root);

  it('cover elements, tags and names across mixed line ends', () => {
    expect([c!.range, c!.startTag, c!.endTag].map((range) => slice(text, range))).toEqual([
      '<c w=">">t<![CDATA[<]]></c >',
      '<c w=">">',
      '</c >',
    ]);
    expect([slice(text, b!.nameRange), b!.localName, b!.endTag, b!.parent]).toEqual(['p:b', 'b', undefined, root]);
    expect([...comments, ...c!.children].map(({ range }) => slice(text, range))).toEqual([
      '<!--😀-->',
      't',
      '<![CDATA[<]]>',
    ]);
  });

  it('lead from a decoded value back to its spelling', () => {
    const attribute = attributeOf(b!, 'v')!;
    expect([attribute.value, attribute.quote, slice(text, attribute.valueRange)]).toEqual(['x> "', "'", 'x&gt;\r\n"']);
    expect(valueOffsets(text, attribute).map((offset) => offset - attribute.valueRange.start)).toEqual([0, 1, 5, 7, 8]);
  });
});

describe('XML that is not well formed', () => {
  it.each([
    ['<a>\n<b v="x & y"/>;</a>', 'bare-ampersand', 2, 9, '&amp;'],
    ['<a>\r\n<b v="1 < 2"/></a>', 'bare-less-than', 2, 9, '&lt;'],
    ['<a>1 < 2</a>', 'bare-less-than', 1, 6, '&lt;'],
    ['<a>\r <b>\n</a>', 'unclosed-tag', 2, 3, '</a> on line 3'],
    ['<a>\n<b v="1"\n<c/></a>', 'unclosed-tag', 2, 1, 'closing >'],
    ['<a><b/>', 'unclosed-tag', 1, 2, 'never closed'],
    ['<a>\n</A>', 'mismatched-tag', 2, 3, 'Letter case'],
    ['\ufeff<a/>', 'second-bom', 1, 1, 'byte-order mark'],
    ['\n<?xml version="1.0"?><a/>', 'text-before-declaration', 1, 1, 'before'],
    ['<a>\n<b v="1/>\n</a>', 'other', 2, 6, 'closing "'],
    ['<a v=“1”/>', 'other', 1, 6, 'straight quotes'],
    ['<a v="1" v="2"/>', 'other', 1, 10, 'twice'],
    ['<a x:v="1"/>', 'other', 1, 4, 'xmlns:x'],
    ['<a>&nbsp;</a>', 'other', 1, 4, '&nbsp;'],
    ['<a\xa0v="1"/>', 'other', 1, 3, 'U+00A0'],
    ['<a><!-- x -- y --></a>', 'other', 1, 11, '"--"'],
    ['<a><!-- x </a>', 'other', 1, 4, 'never closed'],
    ['<a/>\n<b/>', 'other', 2, 2, 'second root'],
    ['<a/> x', 'other', 1, 6, 'after </a>'],
    ['', 'other', 1, 1, 'no element'],
  ])('is explained: %j', (text, cause, line, column, words) => {
    const error = errorOf(text);
    expect({ cause: error.cause, ...positionsIn(text)(error.range.start) }).toEqual({ cause, line, column });
    expect(error.message).toContain(words);
  });
});

describe('limits', () => {
  it.each(['<!ENTITY e "x"><!ENTITY f "&e;&e;&e;">', '<!ENTITY f SYSTEM "other.xml">'])(
    'skip a DOCTYPE and expand none of its entities: %s',
    (entities) => {
      expect(documentOf(`<!DOCTYPE a [${entities}]><a/>`).root.name).toBe('a');
      expect(errorOf(`<!DOCTYPE a [${entities}]><a>&f;</a>`).message).toContain('&f; is unknown');
    },
  );

  it('allow nesting up to the limit, and stop at the first element past it', () => {
    expect(descendants(documentOf('<a>'.repeat(XML_LIMITS.depth) + '</a>'.repeat(XML_LIMITS.depth)).root)).toHaveLength(
      XML_LIMITS.depth,
    );
    expect(errorOf('<a>'.repeat(1_000_000))).toMatchObject({
      cause: 'limit',
      range: { start: XML_LIMITS.depth * 3 + 1 },
    });
  });
});

describe('any text', () => {
  const pieces = [
    ...'<>/="\' \n&;:a?!-[]é\u1680\ufeff',
    '<a',
    ' v="1"',
    " w='>'",
    '/>',
    '</a>',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?p ',
    '?>',
    '<!DOCTYPE a',
  ];
  const whole = `<?xml version="1.0"?>\r\n<!DOCTYPE a [<!ENTITY e "<b>">]><!-- <c> --><a xmlns:x="u" v='&lt;"'>
    <x:b w=">" /><?p <d> ?><c><![CDATA[<e>]]>t&#65;<!-- ' --></c ></a>`;
  const soup = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 });
  const places = ['%', '<a%/>', '<a v="%"/>', '<a>%</a>', '<a><b%></b></a>', '%<a/>', '<a/>%', '<!DOCTYPE a [%]><a/>'];

  it('gives a tree whose ranges fit, or an error inside the text', () => {
    const small = fc
      .tuple(fc.constantFrom(...places), soup)
      .map(([place, inserted]) => place.replace('%', () => inserted));
    const property = fc.property(fc.oneof(small, mutated([whole], pieces)), (text) => {
      const result = parseXml(text);
      if (!result.ok) {
        const { start, end } = result.error.range;
        return start >= 0 && start <= end && end <= text.length;
      }
      return descendants(result.document.root).every(
        ({ name, startTag, attributes }) =>
          text.startsWith(`<${name}`, startTag.start) &&
          text[startTag.end - 1] === '>' &&
          attributes.every(
            ({ valueRange, quote }) => text[valueRange.start - 1] === quote && text[valueRange.end] === quote,
          ),
      );
    });
    fuzz(property, 3000);
  });
});
