import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { findEncoding } from '../dotnet/encodings';
import { parseScenario, ScenarioError, type Scenario } from '../engine/scenario';
import { isStackOverflow } from '../text/stack-overflow';
import { positionsIn } from '../xml/range';

/** The order matters, because text in UTF-32LE starts with the same bytes as text in UTF-16LE. */
const ENCODINGS = ['UTF-32LE', 'UTF-32BE', 'UTF-16LE', 'UTF-16BE', 'UTF-8'];
/** A scenario starts with one of these, and the bytes of that character tell the encoding. */
const FIRST_CHARACTERS = [...'\ufeff{/ \t\r\n'];

const FAULTS: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'this is not a JSON value; names and texts need straight double quotes',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'more text follows the end of the scenario',
  InvalidCommentToken: 'a comment cannot stand here',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this text has no closing quote on its line',
  UnexpectedEndOfNumber: 'this number is not complete',
  InvalidUnicode: '\\u needs four hex digits; write a backslash as \\\\',
  InvalidEscapeCharacter: 'this text has an unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'this text holds a control character; write a tab as \\t',
  '<unknown ParseErrorCode>': 'this cannot be read',
};

/** A fault in a scenario file. The message starts with the file's name. */
export class ScenarioFileError extends Error {}

function faultAt(name: string, text: string, offset: number, cause: string): ScenarioFileError {
  const { line, column } = positionsIn(text)(offset);
  return new ScenarioFileError(`${name}:${line}:${column}: ${cause}.`);
}

/** JSON declares no encoding, so a code page is refused rather than guessed. */
function decode(name: string, bytes: Uint8Array): string {
  const startsWith = (prefix: Uint8Array): boolean => prefix.every((byte, index) => bytes[index] === byte);
  const isAllOf = (other: Uint8Array): boolean => other.length === bytes.length && startsWith(other);
  const codecs = ENCODINGS.flatMap((encoding) => findEncoding(encoding, { runtime: 'net', os: 'linux' }) ?? []);
  const codec = codecs.find((one) => FIRST_CHARACTERS.some((first) => startsWith(one.encode(first))));
  const decoded = codec ? codec.decode(bytes) : new TextDecoder().decode(bytes);
  const text = decoded.replace(/^\ufeff+/, '');
  const damage = text.indexOf('\ufffd');
  if (codec && damage >= 0 && !isAllOf(codec.encode(decoded))) {
    throw faultAt(name, text, damage, 'These bytes are not valid Unicode. Save the file as UTF-8');
  }
  return text;
}

/**
 * Parses JSON that may have comments and trailing commas. The second parser also says where a fault is, which the
 * built-in one does not.
 */
function parseJson(name: string, text: string): unknown {
  if (text.trim() === '') throw new ScenarioFileError(`${name}: The scenario is empty.`);
  if (text.trimStart().startsWith('<')) throw new ScenarioFileError(`${name}: A scenario is JSON, but this is XML.`);
  try {
    return JSON.parse(text);
  } catch {
    const faults: ParseError[] = [];
    const tree = parseTree(text, faults, { allowTrailingComma: true });
    const [fault] = faults;
    if (!fault) return tree && getNodeValue(tree);
    const cause = FAULTS[printParseErrorCode(fault.error)];
    throw faultAt(name, text, fault.offset, `The scenario is not valid JSON: ${cause}`);
  }
}

export function readScenarioFile(name: string, bytes: Uint8Array): Scenario {
  try {
    return parseScenario(parseJson(name, decode(name, bytes)));
  } catch (error) {
    if (error instanceof ScenarioError) throw new ScenarioFileError(`${name}: ${error.message}.`);
    if (isStackOverflow(error)) throw new ScenarioFileError(`${name}: The scenario is nested too deeply.`);
    throw error;
  }
}
