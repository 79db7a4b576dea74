import { textOf, type TypeDeclaration } from '../outline/source-file';
import {
  accessOf,
  ancestors,
  childOfType,
  descendants,
  field,
  hasModifier,
  initialValue,
  parametersOf,
  returnedBy,
  type Syntax,
} from '../syntax';
import type { CodeBase, Site } from './code-base';

const MEMBER = /^(variable_declarator|property_declaration|method_declaration)$/;

function isNamed(node: Syntax, name: string): boolean {
  return field(node, 'name')?.text.replace('@', '') === name;
}

function declaredIn(scope: Syntax, name: string): Syntax | undefined {
  const statements = scope.children.map((it) => (it.type === 'global_statement' ? (it.children[0] ?? it) : it));
  for (const statement of statements) {
    if (statement.type === 'implicit_parameter' && statement.text === name) return statement;
    if (statement.type === 'local_function_statement' && isNamed(statement, name)) return statement;
    const list =
      statement.type === 'local_declaration_statement' ? childOfType(statement, 'variable_declaration') : statement;
    const variable = list?.type === 'variable_declaration' && list.children.find((it) => isNamed(it, name));
    if (variable) return variable;
  }
  const parameter = parametersOf(scope).find((it) => isNamed(it, name));
  if (parameter) return parameter;
  if (scope.type === 'foreach_statement' && field(scope, 'left')?.text === name) return field(scope, 'left');
  const isInline = (it: Syntax): boolean => /^declaration_(expression|pattern)$/.test(it.type) && isNamed(it, name);
  return scope.type === 'block' ? descendants(scope).find(isInline) : undefined;
}

/** The fields, properties or methods of that name in a type, or else in the nearest of its bases. */
function membersNamed(code: CodeBase, type: TypeDeclaration, name: string): Site[] {
  const declaration = new RegExp(String.raw`[\s,@]${name}\s*(?:[=;,(<]|$)`);
  for (const base of code.lineOf(type)) {
    const found = code.partsOf(base).flatMap(({ members }) =>
      members.flatMap((member) => {
        if (member.kind !== 'member' || !textOf(member).includes(name)) return [];
        if (!declaration.test(textOf(member).split(/\{|=>/, 1)[0] ?? '')) return [];
        const isOutermost = (node: Syntax): boolean => !ancestors(node).some((it) => it.type === 'block');
        const nodes = code
          .parse(member)
          .nodes.filter((it) => MEMBER.test(it.type) && isNamed(it, name) && isOutermost(it));
        return nodes.map((node) => ({ node, member }));
      }),
    );
    if (found.length > 0) return found;
  }
  return [];
}

function primaryParameters(code: CodeBase, type: TypeDeclaration, name: string): Site[] {
  const headers = code.partsOf(type).flatMap(({ members }) => members.slice(0, 1));
  return headers.flatMap((member) => {
    if (member.kind !== 'header' || !textOf(member).includes(name)) return [];
    const nodes = code.parse(member).nodes.filter((node) => node.type === 'parameter' && isNamed(node, name));
    return nodes.map((node) => ({ node, member }));
  });
}

/** Finds what `name`, `this.name` or `Type.name` refers to. There are several with overloads and with `#if`. */
export function declarationsOf(code: CodeBase, { node, member }: Site): Site[] {
  const access = accessOf(node);
  if (!access) return [];
  const { receiver, name } = access;
  if (receiver) {
    const type = /^(this|base)$/.test(receiver.text) ? member.owner : code.resolve(receiver.text, member);
    return type ? membersNamed(code, type, name) : [];
  }
  for (const scope of ancestors(node)) {
    const local = declaredIn(scope, name);
    if (local) return [{ node: local, member }];
  }
  for (let owner = member.owner; owner; owner = owner.owner) {
    const found = [...membersNamed(code, owner, name), ...primaryParameters(code, owner, name)];
    if (found.length > 0) return found;
  }
  const imported = code
    .staticImports(member.file)
    .flatMap((it) => code.resolve(it, { ...member, owner: undefined }) ?? []);
  return imported.flatMap((type) => membersNamed(code, type, name));
}

/** The type that a variable, a property or a method's result is declared with, as it is spelled. */
export function declaredType({ node }: Site): string {
  const holder = node.type === 'variable_declarator' ? node.parent : node;
  return (field(holder, 'type') ?? field(holder, 'returns'))?.text ?? '';
}

/** The `field_declaration` or `property_declaration` of a declaration that is no local. */
function fieldOrProperty(node: Syntax): Syntax | undefined {
  return [node, node.parent?.parent].find((it) => /^(field|property)_declaration$/.test(it?.type ?? ''));
}

/** Each place where the code of its own type, or its own block, mentions a variable or a property. */
export function usesOf(code: CodeBase, declaration: Site): Site[] {
  const { node: declared, member: home } = declaration;
  const name = field(declared, 'name')?.text ?? '';
  const isShared = fieldOrProperty(declared) !== undefined || home.kind === 'header';
  const members = isShared && home.owner ? code.partsOf(home.owner).flatMap((part) => part.members) : [home];
  return members.flatMap((member) => {
    if (!textOf(member).includes(name)) return [];
    const mentions = code.parse(member).nodes.filter((node) => node.field !== 'name' && accessOf(node)?.name === name);
    const isSame = (it: Site): boolean => it.member === home && it.node.start === declared.start;
    return mentions.map((node) => ({ node, member })).filter((use) => declarationsOf(code, use).some(isSame));
  });
}

/** The expressions that a variable or a property is given. An undefined one stands for a change that is not followed. */
export function assignedTo(code: CodeBase, declaration: Site): (Site | undefined)[] {
  const { node, member } = declaration;
  const holder = fieldOrProperty(node);
  const accessors = field(node, 'accessors')?.children ?? [];
  const first = node.type === 'variable_declarator' ? [initialValue(node)] : [];
  if (node.type === 'property_declaration') {
    const value = field(node, 'value');
    first.push(...[node, ...accessors].flatMap((it) => (it === node && accessors.length > 0 ? [] : returnedBy(it))));
    if (value?.type !== 'arrow_expression_clause') first.push(value);
  }
  const values: (Site | undefined)[] = first.flatMap((value) => (value ? [{ node: value, member }] : []));
  if (holder && hasModifier(holder, /const/)) return values;

  const isSettable =
    holder === node
      ? accessors.some((it) => /^(set|init)\b/.test(it.text))
      : holder && !hasModifier(holder, /readonly/);
  if (holder && isSettable && hasModifier(holder, /public|internal|protected/)) values.push(undefined);
  if (holder && hasModifier(holder, /virtual|abstract/)) values.push(undefined);
  for (const use of usesOf(code, declaration)) {
    const { parent } = use.node;
    if (parent?.type === 'argument' && /^(ref|out)\s/.test(parent.text)) values.push(undefined);
    if (parent?.type !== 'assignment_expression' || use.node.field !== 'left') continue;
    const right = field(parent, 'right');
    values.push(
      right && /^(\?\?)?=$/.test(field(parent, 'operator')?.text ?? '') ? { ...use, node: right } : undefined,
    );
  }
  return values;
}
