import fc from 'fast-check';
import type { Question } from '../probe';
import { alone, type Draw, textOf, words } from './random';

const utf8 = (text: string): string => Buffer.from(text).toString('latin1');
const utf16 = (text: string): string => Buffer.from(text, 'utf16le').toString('latin1');
const utf16be = (text: string): string => Buffer.from(text, 'utf16le').swap16().toString('latin1');
const declared = (encoding: string, value: string): string =>
  `<?xml version="1.0" encoding="${encoding}"?><a v="${value}"/>`;

const DOCUMENTS = [
  '',
  '<a v="1\r\n2\t3&#10;4&#x1F600;&lt;">x\r\ny\rz&#13;<![CDATA[<\r\n>]]> <b/> </a>',
  '<a>&#32;</a>',
  '<a xml:space="preserve"> <b/> </a>',
  '<constructor __proto__="1"><toString/></constructor>',
  '<p:a xmlns:p="u" p:v="1" v="2"/>',
  '<a v=">" w=\'"\' x="/>"></a >',
  '<!DOCTYPE a [<!ENTITY e "x>y">]><a/>',
  '<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>',
  '<!DOCTYPE a [<!ATTLIST a v CDATA "1">]><a/>',
  '<!DOCTYPE a SYSTEM "missing.dtd"><a/>',
  '<?xml version="1.1"?><a/>',
  '<?xml version="1.0" standalone="maybe"?><a/>',
  '<?xml encoding="utf-8"?><a/>',
  ' <?xml version="1.0"?><a/>',
  '<a><?p "?><b/><?q "?></a>',
  '<a>&#0;</a>',
  '<a>\x01</a>',
  '<a/>\0',
  '<a xmlns:p=""/>',
  '\ufeff<a/>',
  '\ufeff\ufeff<a/>',
];

const ENCODED = [
  ...words('utf-8 UTF-8 utf8 utf-16 unicode us-ascii iso-8859-1 windows-1252 windows-1251 nonsense').flatMap((name) => [
    utf8(declared(name, 'é')),
    utf8(`\ufeff${declared(name, 'é')}`),
    declared(name, '\xe9'),
    utf16(`\ufeff${declared(name, 'é')}`),
  ]),
  utf16(declared('utf-16', 'é')),
  utf16be(`\ufeff${declared('utf-16', 'é')}`),
  utf16be('<a v="é"/>'),
  '<a v="\xe9"/>',
  '<a/><!-- \xe9 -->',
  declared('shift_jis', '\x93\xfa\x96\x7b'),
];

const SAMPLE = '<?xml version="1.0"?>\n<!-- c --><a v="1" w=\'&amp;\'>\n <b x="y"/>t<![CDATA[d]]><?p q?><c></c></a>\n';
const DAMAGE = [...'<>/&;"\'=!?-[]: \n1é', ...words('<b> </b> <!-- --> ]]> &#65; xmlns')];

/** Each question is the bytes of a file. */
export function xml(draw: Draw): Question[] {
  const damaged = fc
    .tuple(fc.nat(SAMPLE.length), fc.nat(2), textOf(DAMAGE, 2, 0))
    .map(([at, removed, inserted]) => SAMPLE.slice(0, at) + inserted + SAMPLE.slice(at + removed));
  return [...DOCUMENTS.map(utf8), ...ENCODED, ...draw(damaged, 250).map(utf8)].map(alone);
}
