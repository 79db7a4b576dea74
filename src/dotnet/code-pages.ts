/** The numbers of the code pages that the studio treats specially. */
export const CODE_PAGE = {
  shiftJis: 932,
  utf16: 1200,
  utf16BigEndian: 1201,
  utf32: 12000,
  utf32BigEndian: 12001,
  ascii: 20127,
  latin1: 28591,
  gb18030: 54936,
  utf7: 65000,
  utf8: 65001,
} as const;

/** A code page's number, and its names with spaces between them. The first name is the one that .NET reports. */
export type CodePageNames = readonly [codePage: number, names: string];

/** The code pages that .NET has without an encoding provider. */
export const BUILT_IN_CODE_PAGES: readonly CodePageNames[] = [
  [65001, 'utf-8 unicode-1-1-utf-8 unicode-2-0-utf-8 x-unicode-1-1-utf-8 x-unicode-2-0-utf-8'],
  [1200, 'utf-16 utf-16le unicode ucs-2 iso-10646-ucs-2'],
  [1201, 'utf-16BE unicodefffe'],
  [12000, 'utf-32 utf-32le'],
  [12001, 'utf-32BE'],
  [20127, 'us-ascii ascii us ansi_x3.4-1968 ansi_x3.4-1986 cp367 csascii ibm367 iso-ir-6 iso646-us iso_646.irv:1991'],
  [28591, 'iso-8859-1 latin1 l1 cp819 csisolatin1 ibm819 iso-ir-100 iso8859-1 iso_8859-1 iso_8859-1:1987'],
];

const iso = (part: number, aliases: string): CodePageNames => [
  28590 + part,
  `iso-8859-${part} ${part < 10 ? `iso_8859-${part} ` : ''}${aliases}`.trim(),
];

/** The code pages that .NET Framework has, and .NET only once the application registers a provider. */
export const LEGACY_CODE_PAGES: readonly CodePageNames[] = [
  [437, 'IBM437 437 cp437 cspc8codepage437'],
  [850, 'ibm850 cp850'],
  [852, 'ibm852 cp852'],
  [866, 'cp866 ibm866'],
  [874, 'windows-874 dos-874 iso-8859-11 tis-620'],
  [932, 'shift_jis shift-jis sjis csshiftjis cswindows31j ms_kanji x-ms-cp932 x-sjis'],
  [936, 'gb2312 gbk chinese cn-gb csgb2312 csgb231280 csiso58gb231280 gb2312-80 gb231280 gb_2312-80 iso-ir-58'],
  [949, 'ks_c_5601-1987 korean csksc56011987 iso-ir-149 ks-c-5601 ks-c5601 ksc5601 ksc_5601 ks_c_5601 ks_c_5601-1989'],
  [950, 'big5 big5-hkscs cn-big5 csbig5 x-x-big5'],
  [1250, 'windows-1250 x-cp1250'],
  [1251, 'windows-1251 x-cp1251'],
  [1252, 'windows-1252 x-ansi'],
  [1253, 'windows-1253'],
  [1254, 'windows-1254'],
  [1255, 'windows-1255'],
  [1256, 'windows-1256 cp1256'],
  [1257, 'windows-1257'],
  [1258, 'windows-1258'],
  [10000, 'macintosh'],
  [20866, 'koi8-r koi8 koi8r koi cskoi8r'],
  [21866, 'koi8-u koi8-ru'],
  iso(2, 'latin2 l2 iso8859-2'),
  iso(3, 'latin3 l3'),
  iso(4, 'latin4 l4'),
  iso(5, 'cyrillic'),
  iso(6, 'arabic'),
  iso(7, 'greek'),
  iso(8, 'hebrew'),
  iso(9, 'latin5 l5'),
  iso(13, ''),
  iso(15, 'iso_8859-15 latin9 l9'),
  [51932, 'euc-jp x-euc x-euc-jp'],
  [51949, 'euc-kr cseuckr'],
  [54936, 'GB18030'],
];

/** Mono lacks this one code page, ISO 8859-13. */
export const MISSING_IN_MONO = 28603;

export const MULTI_BYTE_CODE_PAGES: readonly number[] = [932, 936, 949, 950, 51932, 51949, 54936];
