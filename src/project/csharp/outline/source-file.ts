import type { Origin } from '../../model';
import type { Masked } from './mask';

/** The outline of a C# file: its namespaces and types, and where each member stands. */
export interface SourceFile extends Omit<Masked, 'code'> {
  path: string;
  /** The projects that compile it. */
  projects: Set<string>;
  usings: Using[];
  types: TypeDeclaration[];
  /** In the order of the text. */
  members: Member[];
  /** Each use of `ILogger<T>`, by the offset of its `<`. */
  typedLoggers: number[];
  /** The calls of GetLogger that name a type or a literal outright, and so mean the same without their method. */
  plainCalls: { start: number; end: number }[];
}

export interface Using {
  target: string;
  alias?: string;
  isStatic: boolean;
  isGlobal: boolean;
  /** The namespace that the directive stands in. */
  namespace: string;
}

/** What decides the meaning of a name. */
export interface Scope {
  file: SourceFile;
  namespace: string;
  owner?: TypeDeclaration;
}

/** A type, or one part of a partial type. Its `owner` is the type that it is nested in. */
export interface TypeDeclaration extends Scope {
  name: string;
  /** As `Type.FullName` gives it: ``Shop.Store`1+Page``. */
  fullName: string;
  typeParameters: string[];
  bases: string[];
  /** It is abstract, static or an interface, so no object has just this type. */
  isAbstract: boolean;
  start: number;
  members: Member[];
}

/** A stretch of code that can be parsed alone. A `header` is a type's declaration up to its body. */
export interface Member extends Scope {
  kind: 'member' | 'header' | 'attribute' | 'statements' | 'expression';
  start: number;
  end: number;
}

export interface Place {
  file: SourceFile;
  offset: number;
}

export function originOf({ file, offset }: Place): Origin {
  let [line, lineStart] = [1, 0];
  for (let at = file.text.indexOf('\n'); at >= 0 && at < offset; at = file.text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { file: file.path, line, column: offset - lineStart + 1 };
}

export function isConditional({ file, offset }: Place): boolean {
  return file.conditional.some(({ start, end }) => start <= offset && offset < end);
}

export function textOf({ file, start, end }: Member): string {
  return file.text.slice(start, end);
}

export function memberAt({ members }: SourceFile, offset: number): Member | undefined {
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((members[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  const member = members[low];
  return member && member.start <= offset ? member : undefined;
}

/** The members in whose text a global pattern is found. Only these need to be parsed. */
export function membersMatching(file: SourceFile, pattern: RegExp): Member[] {
  const members = new Set<Member | undefined>();
  for (const { index } of file.text.matchAll(pattern)) members.add(memberAt(file, index));
  return [...members].filter((member) => member !== undefined);
}
