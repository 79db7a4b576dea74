import type { Parser, Tree } from 'web-tree-sitter';
import { textOf, type Member } from './outline/source-file';

/** A node of tree-sitter's C# grammar, copied into plain data so that its tree can be freed at once. */
export interface Syntax {
  type: string;
  /** Its role in the parent, such as `left`. */
  field: string | null;
  text: string;
  /** Counted from the start of the member. */
  start: number;
  parent?: Syntax;
  children: Syntax[];
}

export interface ParsedMember {
  /** All nodes, in the order of the text. */
  nodes: Syntax[];
  hasError: boolean;
}

const LONGEST_MEMBER = 200_000;
const MOST_CACHED_CHARACTERS = 500_000;

/** What makes each kind of member a whole file. */
const SURROUNDINGS: Record<Member['kind'], [string, string]> = {
  member: ['class _{', '}'],
  header: ['', '{}'],
  attribute: ['', ''],
  statements: ['', ''],
  expression: ['', ';'],
};

function copyTree(tree: Tree, source: string, shift: number): Syntax[] {
  const nodes: Syntax[] = [];
  const parents: (Syntax | undefined)[] = [];
  const cursor = tree.walk();
  for (let isDone = false; !isDone;) {
    const [type, field, parent] = [cursor.nodeType, cursor.currentFieldName, parents.at(-1)];
    if (field !== null || type === 'this' || cursor.nodeIsNamed) {
      const start = cursor.startIndex;
      const node = {
        type,
        field,
        text: source.slice(start, cursor.endIndex),
        start: start - shift,
        parent,
        children: [],
      };
      nodes.push(node);
      parent?.children.push(node);
      if (cursor.gotoFirstChild()) {
        parents.push(node);
        continue;
      }
    }
    while (!isDone && !cursor.gotoNextSibling()) {
      parents.pop();
      isDone = !cursor.gotoParent();
    }
  }
  cursor.delete();
  return nodes;
}

/** Parses members one by one, so a fault in one spoils no other. Members with the same text share one result. */
export function memberParser(parser: Parser): (member: Member) => ParsedMember {
  const cache = new Map<string, ParsedMember>();
  let cached = 0;
  return (member) => {
    const [before, after] = SURROUNDINGS[member.kind];
    const source = before + textOf(member) + after;
    const known = cache.get(source);
    if (known) return known;
    const tree = source.length > LONGEST_MEMBER ? null : parser.parse(source);
    if (!tree) return { nodes: [], hasError: true };
    try {
      const parsed = { nodes: copyTree(tree, source, before.length), hasError: tree.rootNode.hasError };
      cached += source.length;
      if (cached > MOST_CACHED_CHARACTERS) {
        cache.clear();
        cached = source.length;
      }
      cache.set(source, parsed);
      return parsed;
    } finally {
      tree.delete();
    }
  };
}

export function field(node: Syntax | undefined, name: string): Syntax | undefined {
  return node?.children.find((child) => child.field === name);
}

export function childOfType(node: Syntax | undefined, type: string): Syntax | undefined {
  return node?.children.find((child) => child.type === type);
}

export function ancestors(node: Syntax): Syntax[] {
  const found: Syntax[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) found.push(parent);
  return found;
}

export function descendants(node: Syntax): Syntax[] {
  const found = [node];
  for (const parent of found) for (const child of parent.children) found.push(child);
  return found;
}

export function hasModifier(node: Syntax, pattern: RegExp): boolean {
  return node.children.some((child) => child.type === 'modifier' && pattern.test(child.text));
}

export function isFunction(node: Syntax): boolean {
  return /^(lambda_expression|anonymous_method_expression|local_function_statement)$/.test(node.type);
}

/** The parts of `a.B<T>`, of `a?.B` or of a bare `B`. */
export interface Access {
  receiver?: Syntax;
  name: string;
  typeArguments: string[];
}

export function accessOf(node: Syntax | undefined): Access | undefined {
  if (node?.type === 'identifier') return { name: node.text.replace('@', ''), typeArguments: [] };
  if (node?.type === 'generic_name') {
    const typeArguments = childOfType(node, 'type_argument_list')?.children.map((type) => type.text) ?? [];
    return { name: node.children[0]?.text ?? '', typeArguments };
  }
  const isConditional = node?.type === 'conditional_access_expression';
  if (!isConditional && node?.type !== 'member_access_expression') return undefined;
  const access = accessOf(field(isConditional ? childOfType(node, 'member_binding_expression') : node, 'name'));
  return access && { ...access, receiver: field(node, isConditional ? 'condition' : 'expression') };
}

export interface Argument {
  name?: string;
  value: Syntax;
}

/** The arguments of a call, a `new` or an attribute. */
export function argumentsOf(node: Syntax): Argument[] {
  const list = childOfType(node, 'argument_list') ?? childOfType(node, 'attribute_argument_list');
  return (list?.children ?? []).map((argument) => ({
    name: field(argument, 'name')?.text,
    value: argument.children.at(-1) ?? argument,
  }));
}

/** The argument for a parameter, given by its name or at its position. */
export function argumentFor(given: Argument[], position: number, name: string): Syntax | undefined {
  const atPosition = given[position];
  return (given.find((argument) => argument.name === name) ?? (atPosition?.name ? undefined : atPosition))?.value;
}

export interface Call extends Access {
  given: Argument[];
}

export function callOf(node: Syntax): Call | undefined {
  const access = node.type === 'invocation_expression' ? accessOf(field(node, 'function')) : undefined;
  return access && { ...access, given: argumentsOf(node) };
}

/** The type that a `new` makes, as it is spelled. `new()` takes it from the variable that it fills. */
export function createdType(node: Syntax): string | undefined {
  if (node.type === 'object_creation_expression') return field(node, 'type')?.text;
  if (node.type !== 'implicit_object_creation_expression') return undefined;
  return (field(node.parent, 'type') ?? field(node.parent?.parent, 'type'))?.text;
}

export function parametersOf(node: Syntax): Syntax[] {
  return childOfType(node, 'parameter_list')?.children.filter((child) => child.type === 'parameter') ?? [];
}

/** The value after the `=` of a variable or a parameter. */
export function initialValue(node: Syntax): Syntax | undefined {
  const last = node.children.at(-1);
  return last?.field === null ? last : undefined;
}

/** The expressions that a method or a getter can return. */
export function returnedBy(node: Syntax): Syntax[] {
  const arrow = childOfType(node, 'arrow_expression_clause');
  if (arrow) return arrow.children.slice(-1);
  const isOwn = (statement: Syntax): boolean =>
    ancestors(statement).find((it) => it === node || isFunction(it)) === node;
  return descendants(node).flatMap((it) => (it.type === 'return_statement' && isOwn(it) ? it.children : []));
}
