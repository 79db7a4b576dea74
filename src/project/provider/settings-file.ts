import { parseTree, type Node, type ParseError } from 'jsonc-parser';
import { toUpperInvariant } from '../../dotnet/parsing';
import { isStackOverflow } from '../../text/stack-overflow';
import { positionsIn } from '../../xml/range';

/** One value of .NET's configuration. Its key joins the names that lead to it with colons. */
export interface Setting {
  key: string;
  /** It is empty for null, and for an object or a list with nothing in it. */
  value: string;
  file: string;
  line: number;
}

/** The settings by their keys in upper case, since letter case does not count. */
export type Settings = Map<string, Setting>;

export type SettingsFile = { ok: true; settings: Settings } | { ok: false; line: number; cause: string };

/** .NET's reader of JSON refuses anything that is nested more deeply. */
const MOST_DEPTH = 64;

interface Leaf {
  names: string[];
  node: Node;
}

function* leavesOf(node: Node, names: string[]): Iterable<Leaf> {
  if (!node.children?.length || names.length > MOST_DEPTH) return yield { names, node };
  for (const [index, child] of node.children.entries()) {
    const [name, value] = child.type === 'property' ? (child.children ?? []) : [undefined, child];
    if (value) yield* leavesOf(value, [...names, String(name?.value ?? index)]);
  }
}

function textOf(node: Node, text: string): string {
  if (node.type === 'boolean') return node.value ? 'True' : 'False';
  if (node.type === 'number') return text.slice(node.offset, node.offset + node.length);
  return node.type === 'string' ? String(node.value) : '';
}

function parse(text: string, errors: ParseError[]): Node | undefined {
  try {
    return parseTree(text, errors, { allowTrailingComma: true });
  } catch (error) {
    if (isStackOverflow(error)) return undefined;
    throw error;
  }
}

/** Reads a file as AddJsonFile does, which allows comments and trailing commas. */
export function readSettingsFile(file: string, text: string): SettingsFile {
  const positionOf = positionsIn(text);
  const refuse = (offset: number, cause: string): SettingsFile => ({ ok: false, line: positionOf(offset).line, cause });
  const errors: ParseError[] = [];
  const root = parse(text, errors);
  if (errors[0] || !root) return refuse(errors[0]?.offset ?? 0, 'this is not valid JSON');
  if (root.type !== 'object') return refuse(root.offset, 'the file is not one JSON object');
  const settings: Settings = new Map();
  for (const { names, node } of leavesOf(root, [])) {
    if (names.length > MOST_DEPTH) return refuse(node.offset, 'this is nested too deeply');
    const key = names.join(':');
    const id = toUpperInvariant(key);
    // An empty object or list takes the place of an earlier value without complaint.
    if (settings.has(id) && !node.children) return refuse(node.offset, `the key ${key} is there twice`);
    settings.set(id, { key, value: textOf(node, text), file, line: positionOf(node.offset).line });
  }
  return { ok: true, settings };
}
