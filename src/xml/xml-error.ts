import type { Range } from './range';

export interface XmlError {
  message: string;
  /** The few characters at fault. */
  range: Range;
  cause:
    | 'bare-ampersand'
    | 'bare-less-than'
    | 'unclosed-tag'
    | 'mismatched-tag'
    | 'second-bom'
    | 'text-before-declaration'
    | 'limit'
    | 'other';
  /** The open element concerned. */
  element?: string;
}

export function xmlError(cause: XmlError['cause'], start: number, length: number, message: string): XmlError {
  return { message, range: { start, end: start + length }, cause };
}
