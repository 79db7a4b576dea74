import { closeSync, openSync, readSync } from 'node:fs';
import path from 'node:path';
import { decodeFile, looksLikeConfig, USUAL_CONFIG_NAME } from '../..';
import { readInput, TooLargeError, type Input } from '../input';
import { InputError } from '../outcome';

/** Finds the word in undecoded bytes. UTF-16 and UTF-32 put zero bytes between its letters. */
const MENTION = new RegExp([...'log4net'].join('\\0{0,3}'), 'i');
/** In undecoded bytes: byte-order marks and white space, and then a tag or the end of what was read. */
const XML_START = /^[\0\s\xef\xbb\xbf\xfe\xff]*(<|$)/;

export type Inspected =
  | { kind: 'config'; input: Input }
  | { kind: 'failed'; reason: string }
  | { kind: 'unrelated' | 'mention' | 'unreadable' | 'too-large' };

/** This is synchronous because it runs for every file of a tree, where waiting would take most of the time. */
function startsAsXml(file: string): boolean {
  const descriptor = openSync(file, 'r');
  try {
    const start = Buffer.alloc(512);
    return XML_START.test(start.toString('latin1', 0, readSync(descriptor, start)));
  } finally {
    closeSync(descriptor);
  }
}

/** Says what a file is that the user has not named. */
export async function inspectFile(file: string): Promise<Inspected> {
  const fileName = path.basename(file);
  const isUsualName = USUAL_CONFIG_NAME.test(fileName);
  let input: Input;
  try {
    if (!isUsualName && !startsAsXml(file)) return { kind: 'unrelated' };
    input = await readInput(file);
  } catch (error) {
    if (!(error instanceof InputError)) return { kind: 'unreadable' };
    // A huge file that nobody named is data, and must not fail a build.
    if (error.cause instanceof TooLargeError) return { kind: 'too-large' };
    return isUsualName ? { kind: 'failed', reason: error.message } : { kind: 'unreadable' };
  }
  const isMentioned = MENTION.test(Buffer.from(input.bytes).toString('latin1'));
  if (!isMentioned && !MENTION.test(fileName)) return { kind: 'unrelated' };
  if (looksLikeConfig(decodeFile(input.bytes).text, fileName)) return { kind: 'config', input };
  return { kind: isMentioned ? 'mention' : 'unrelated' };
}
