import { declaredEncodingProblem, decodeFile } from '../../xml/file-encoding';
import { parseXml } from '../../xml/parse';
import type { XmlNode } from '../../xml/tree';
import { compileDateFormat } from '../date-format';
import { doubleText } from '../double-text';
import { encodingForCodePage, findEncoding } from '../encodings';
import {
  type IntegerWidth,
  parseBoolean,
  parseEnum,
  parseInteger,
  parseIpAddress,
  toUpperInvariant,
  trim,
} from '../parsing';
import * as paths from '../paths';
import type { Platform } from '../platform';
import { compileRegex } from '../regex';
import { indexOfCulture, startsWithCulture } from '../text-search';
import { findTimeZone } from '../time-zone';

/** Undefined where the studio says that it cannot simulate the question. */
type Answer = (platform: Platform, ...args: string[]) => string | undefined;

const bit = (value: boolean) => (value ? '1' : '0');

function outline(node: XmlNode): string {
  if (node.kind !== 'element') return node.kind === 'comment' ? '' : `{${node.value}}`;
  const attributes = node.attributes.map(({ name, value }) => ` ${name}=${value}`);
  return `(${node.name}${attributes.join('')}${node.children.map(outline).join('')})`;
}

/** Our side of each topic of conformance/dotnet-probe/Probe.cs, in the same notation. */
export const ANSWERS = {
  boolean: (_, text) => bit(parseBoolean(text)),
  integer: (_, text, width) => String(parseInteger(text, width as IntegerWidth)),
  double: ({ runtime }, text) => doubleText(Number(text), runtime),
  enum: (platform, text) => String(parseEnum(text, { None: 0, Red: 1, Green: 2, Blue: 4, Dark_Red: 9 }, platform)),
  address: (_, text) => parseIpAddress(text) ?? '',
  text: (_, text) => toUpperInvariant(trim(text)),
  date: (platform, format, time, zone) => {
    const offset = findTimeZone(zone)?.offsetAt(Number(time));
    const timeZone = findTimeZone('Europe/Berlin')!;
    return compileDateFormat(format, { ...platform, timeZone })(Number(time) + (offset ?? 0), offset ?? 'utc');
  },
  'time-zone': (_, id, text) => {
    const [zone, time] = [findTimeZone(id)!, Number(text)];
    return `${zone.offsetAt(time) / 60_000} ${(time - zone.toUtc(time)) / 60_000}`;
  },
  search: (platform, text, sought) =>
    bit(indexOfCulture(text, sought, platform) >= 0) + bit(startsWithCulture(text, sought, platform)),
  path: (platform, path) => {
    const full = paths.getFullPath(paths.combine('/app/bin', path, platform), '/', platform);
    const names = [paths.getFileName, paths.getFileNameWithoutExtension, paths.getExtension].map((part) =>
      part(path, platform),
    );
    return [full, paths.getDirectoryName(full, platform), ...names, bit(paths.isPathRooted(path, platform))].join('|');
  },
  'search-pattern': (platform, pattern, ...names) =>
    names.map((name) => bit(paths.matchesSearchPattern(name, pattern, platform))).join(''),
  'encoding-name': (platform, name) => String(findEncoding(name, platform)?.codePage ?? '!ArgumentException'),
  encode: (platform, page, text) => {
    const encoding = encodingForCodePage(Number(page), platform);
    if (!encoding) return '!ArgumentException';
    return String.fromCharCode(...encoding.preamble, ...encoding.encode(text));
  },
  regex: (platform, pattern, ...inputs) => {
    const regex = compileRegex(pattern, platform);
    if (regex.kind === 'unsupported') return undefined;
    return regex.kind === 'ok' ? inputs.map((input) => bit(regex.test(input))).join('') : '!ArgumentException';
  },
  xml: (platform, bytes) => {
    const { text, problem } = decodeFile(Buffer.from(bytes, 'latin1'));
    const parsed = parseXml(text);
    return parsed.ok && !problem && !declaredEncodingProblem(text, platform)
      ? outline(parsed.document.root)
      : '!XmlException';
  },
} satisfies Record<string, Answer>;
