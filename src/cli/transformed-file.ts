import { placeText } from '../api/results/source';
import {
  applyTransforms,
  decodeFile,
  ownerOf,
  positionsIn,
  type DecodedFile,
  type Origin,
  type Range,
  type Transformed,
} from '..';
import type { Input } from './input';

export interface TransformedFile extends Pick<DecodedFile, 'text' | 'encoding'>, Pick<Transformed, 'outcome'> {
  /** The errors and warnings, each with its file, line and column. */
  messages: { severity: 'error' | 'warning'; text: string }[];
  /** Where a range of the result stands in the base or in a transform. */
  originOf: (range: Range) => Origin;
}

/** Editors and terminals turn a place in this form into a link. */
export function transformFile(base: Input, transforms: readonly Input[]): TransformedFile {
  const decode = ({ name, bytes }: Input): DecodedFile & { name: string } => ({ name, ...decodeFile(bytes) });
  const [first, others] = [decode(base), transforms.map(decode)];
  const positions = new Map([first, ...others].map((file) => [file, positionsIn(file.text)]));
  function place({ transform, range }: { transform?: number; range: Range }): Origin {
    const file = others[transform ?? -1] ?? first;
    return { file: file.name, line: 1, column: 1, ...positions.get(file)?.(range.start) };
  }
  const result = applyTransforms(
    first.text,
    others.map(({ text }) => text),
  );
  // .NET refuses bytes that do not fit the encoding before it applies anything.
  const unreadable = [first, ...others].flatMap(({ problem }, index) =>
    problem ? { severity: 'error' as const, message: problem.message, range: problem.range, transform: index - 1 } : [],
  );
  const messages = unreadable.length > 0 ? unreadable : result.messages;
  return {
    text: result.text,
    encoding: first.encoding,
    outcome: unreadable.length > 0 ? 'failed' : result.outcome,
    messages: messages.map((one) => ({
      severity: one.severity,
      text: `${placeText(place(one))}: ${one.severity}: ${one.message}`,
    })),
    originOf: (range) => place(ownerOf(result.text, result.origins, range)),
  };
}
