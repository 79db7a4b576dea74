/** A System.Text.Encoding. Nothing throws: what cannot be converted is replaced as .NET replaces it. */
export interface TextEncoding {
  name: string;
  codePage: number;
  /** The byte-order mark that a StreamWriter puts at the start of a file. */
  preamble: Uint8Array;
  /** Without the preamble. */
  encode(text: string): Uint8Array;
  /** A byte-order mark stays, as U+FEFF. */
  decode(bytes: Uint8Array): string;
  byteCount(text: string): number;
  /** Whether the character is written as itself. */
  canEncode(codePoint: number): boolean;
}
