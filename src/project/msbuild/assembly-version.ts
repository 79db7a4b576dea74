import { parseRelease, type Release } from '../../catalog/releases';

/** The release of a log4net.dll, by the file version in its version resource. */
export function releaseOfAssembly(bytes: Uint8Array): Release | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  for (let at = bytes.length - 16; at >= 0; at--) {
    if (view.getUint32(at, true) !== 0xfeef04bd) continue;
    return parseRelease([10, 8, 14].map((offset) => view.getUint16(at + offset, true)).join('.'));
  }
  return undefined;
}
