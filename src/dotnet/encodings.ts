import type { FitTables } from './code-page-tables';
import { BUILT_IN_CODE_PAGES, CODE_PAGE, LEGACY_CODE_PAGES, MISSING_IN_MONO } from './code-pages';
import { legacyEncoding } from './legacy-encodings';
import { OTHER_ENCODING_NAMES } from './other-encoding-names';
import { isMono, type Platform } from './platform';
import type { TextEncoding } from './text-encoding';
import { utf16, utf32, utf8 } from './unicode-encodings';

export type { TextEncoding };

const UTF8_BOM = [0xef, 0xbb, 0xbf];
export const UTF8_WITHOUT_BOM: TextEncoding = utf8([]);
const ASCII: TextEncoding = legacyEncoding('us-ascii', CODE_PAGE.ascii, 'windows');

const ALL_CODE_PAGES = [...BUILT_IN_CODE_PAGES, ...LEGACY_CODE_PAGES];
/** Each encoding is made once, so that two can be compared by identity. */
const created = { windows: new Map([[ASCII.codePage, ASCII]]), mono: new Map([[ASCII.codePage, ASCII]]) };

function create(name: string, codePage: number, tables: FitTables): TextEncoding {
  switch (codePage) {
    case CODE_PAGE.utf8:
      return utf8(UTF8_BOM);
    case CODE_PAGE.utf16:
    case CODE_PAGE.utf16BigEndian:
      return utf16(name, codePage, codePage === CODE_PAGE.utf16);
    case CODE_PAGE.utf32:
    case CODE_PAGE.utf32BigEndian:
      return utf32(name, codePage, codePage === CODE_PAGE.utf32);
    default:
      return legacyEncoding(name, codePage, tables);
  }
}

/** Encoding.GetEncoding(int) where every code page is installed. 65001 is UTF-8 with a byte-order mark. */
export function encodingForCodePage(codePage: number, platform?: Platform): TextEncoding | undefined {
  const tables = platform && isMono(platform) ? 'mono' : 'windows';
  if (tables === 'mono' && codePage === MISSING_IN_MONO) return undefined;
  const name = ALL_CODE_PAGES.find(([number]) => number === codePage)?.[1].split(' ')[0];
  if (name !== undefined && !created[tables].has(codePage))
    created[tables].set(codePage, create(name, codePage, tables));
  return created[tables].get(codePage);
}

/** Encoding.GetEncoding(string). .NET knows the legacy code pages only if the application registers a provider. */
export function findEncoding(name: string, platform: Platform): TextEncoding | undefined {
  const known = platform.runtime === 'net' ? BUILT_IN_CODE_PAGES : ALL_CODE_PAGES;
  const wanted = name.toLowerCase();
  const entry = known.find(([, names]) => names.toLowerCase().split(' ').includes(wanted));
  return entry && encodingForCodePage(entry[0], platform);
}

/** The code page of a name that .NET Framework knows and `code-pages.ts` does not list. */
export function codePageOfOtherName(name: string): number | undefined {
  const wanted = name.toLowerCase();
  return OTHER_ENCODING_NAMES.find(([, names]) => names.split('|').includes(wanted))?.[0];
}

/** Whether .NET Framework has an encoding of this name, of which the studio knows no more than that. */
export function isOnlyNamed(name: string): boolean {
  const codePage = codePageOfOtherName(name);
  return codePage !== undefined && !encodingForCodePage(codePage);
}
