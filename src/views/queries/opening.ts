import { findEncoding } from '../../dotnet/encodings';
import type { FileEncoding } from '../../xml/file-encoding';

export { decodeFile as decode, encodeFile as encode } from '../../xml/file-encoding';

const UTF_8_PREAMBLE_LENGTH = 3;

/** The encoding that a pasted text's XML declaration names. It is undefined for UTF-8 and for an unknown name. */
export function declaredEncoding(text: string): FileEncoding | undefined {
  const name = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]*)/.exec(text)?.[1];
  const codec = name === undefined ? undefined : findEncoding(name, { runtime: 'netfx', os: 'windows' });
  // Of the encodings that have a byte-order mark, only UTF-8 is usually saved without it.
  if (!codec || codec.preamble.length === UTF_8_PREAMBLE_LENGTH) return undefined;
  return { name: codec.name, bom: codec.preamble.length > 0 };
}
