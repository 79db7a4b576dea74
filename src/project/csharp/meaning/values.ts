import type { Place, TypeDeclaration } from '../outline/source-file';

/** One thing that an expression may be when the code runs. */
export type Value = {
  /** The call that passes it into a wrapper, or the subclass that it comes from. */
  at?: Place;
} & (
  | { kind: 'text'; text: string }
  /** A FileInfo, or a Uri, a stream or XML that is read from a file. It has no path where that is computed. */
  | { kind: 'file'; path?: string }
  /** A `System.Type`, with its `FullName`. */
  | { kind: 'type'; fullName: string }
  | { kind: 'this'; type: TypeDeclaration }
  | { kind: 'boolean'; isTrue: boolean }
  /** `unreached` is the parameter of a method that nobody calls, and all that is made from it. */
  | { kind: 'repository' | 'null' | 'unreached' | 'unknown' }
);

export const UNKNOWN: Value = { kind: 'unknown' };

export function isAbsent({ kind }: Value): boolean {
  return kind === 'null' || kind === 'unreached';
}

function isReached({ kind }: Value): boolean {
  return kind !== 'unreached';
}

/** These stand in a path for what is known only when the code runs. No real path can hold them. */
export const BASE_DIRECTORY = '<base>';
export const WORKING_DIRECTORY = '<working>';
export const ASSEMBLY_FILE = `${BASE_DIRECTORY}/<assembly>`;

/** These end a type's name where the runtime adds type arguments, or the compiler a class for a lambda or an `await`. */
export const TYPE_ARGUMENTS = '[[…]]';
export const GENERATED_CLASS = '+<…>';

const MOST_COMBINATIONS = 64;
const LONGEST_TEXT = 2000;

export function text(value: string): Value {
  return value.length > LONGEST_TEXT ? UNKNOWN : { kind: 'text', text: value };
}

/** Changes each value. One that gives nothing becomes unknown, and all keep their place. */
export function mapValues(values: Value[], change: (value: Value) => Value | undefined): Value[] {
  return values.map((value) => (isReached(value) ? { ...(change(value) ?? UNKNOWN), at: value.at } : value));
}

function asText(value: Value): string | undefined {
  if (value.kind === 'type') return value.fullName;
  return value.kind === 'text' ? value.text : undefined;
}

export function isSamePlace(one: Place | undefined, other: Place | undefined): boolean {
  return one?.file === other?.file && one?.offset === other?.offset;
}

/** Joins each choice of one text from every operand. Values that different calls pass in never meet. */
export function combine(operands: Value[][], join: (texts: string[]) => string | undefined): Value[] {
  let choices: { texts: (string | undefined)[]; at?: Place }[] = [{ texts: [] }];
  for (const operand of operands) {
    const values = operand.filter(isReached);
    if (values.length === 0) return operand;
    if (choices.length > 1 && values.length > 1 && choices.length * values.length > MOST_COMBINATIONS ** 2)
      return [UNKNOWN];
    choices = choices.flatMap(({ texts, at }) => {
      const sameCall = values.filter((value) => at && isSamePlace(at, value.at));
      return (sameCall.length > 0 ? sameCall : values).map((value) => ({
        texts: [...texts, asText(value)],
        at: at ?? value.at,
      }));
    });
  }
  return choices.map(({ texts, at }) => {
    const joined = texts.every((part) => part !== undefined) ? join(texts) : undefined;
    return { ...(joined === undefined ? UNKNOWN : text(joined)), at };
  });
}

/** The one text or boolean that all the values agree on, as C# would spell a boolean. */
export function soleLiteral(values: Value[]): string | undefined {
  const literals = new Set(values.map((value) => (value.kind === 'boolean' ? String(value.isTrue) : asText(value))));
  return literals.size === 1 ? [...literals][0] : undefined;
}
