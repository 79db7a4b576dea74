import { membersMatching, type SourceFile, type TypeDeclaration } from '../outline/source-file';
import {
  accessOf,
  argumentsOf,
  callOf,
  createdType,
  field,
  hasModifier,
  initialValue,
  parametersOf,
  type Argument,
  type Syntax,
} from '../syntax';
import type { CodeBase, Site } from './code-base';
import { declarationsOf, declaredType } from './declarations';

export interface Caller extends Site {
  /** With the receiver first, where an extension method is called on one. */
  given: Argument[];
  typeArguments: string[];
}

export interface Callers {
  calls: Caller[];
  /** There may be more: through an interface, a delegate or a container, or too many to read. */
  isOpen: boolean;
}

/** How much code is parsed in the search for one method's callers, for each file of the folder. */
const CHARACTERS_PER_FILE = 200;
const CHARACTERS_AT_LEAST = 500_000;

/** Whether a call's arguments fit a method by their number. Overloads that differ only in types all fit. */
export function fits(method: Syntax, given: Argument[], typeArguments: string[]): boolean {
  const parameters = parametersOf(method);
  const typeParameters = field(method, 'type_parameters')?.children.length ?? 0;
  const hasRest = /\bparams\s/.test(field(method, 'parameters')?.text ?? '');
  if (typeArguments.length > 0 ? typeArguments.length !== typeParameters : typeParameters > given.length) return false;
  return (
    given.length >= parameters.filter((it) => !initialValue(it)).length &&
    (hasRest || given.length <= parameters.length)
  );
}

function isExtension(method: Syntax): boolean {
  return parametersOf(method).some((parameter) => hasModifier(parameter, /this/));
}

/** The files that can call a member of a type: they name it or a relative, unless a `global using` does. */
function filesThatKnow(code: CodeBase, owner: TypeDeclaration): SourceFile[] {
  const names = [...new Set([...code.familyOf(owner), ...code.lineOf(owner)].map(({ name }) => name))];
  const mention = new RegExp(names.join('|'));
  return code.files.filter(
    (file) => mention.test(file.text) || code.usingsOf(file).some((it) => mention.test(it.target)),
  );
}

function callsConstructor(code: CodeBase, { node, member }: Site, owner: TypeDeclaration): boolean {
  if (node.type === 'constructor_initializer') {
    const target = /^:\s*this/.test(node.text) ? member.owner : member.owner && code.lineOf(member.owner)[1];
    return target?.fullName === owner.fullName;
  }
  return code.resolve(createdType(node) ?? '', member)?.fullName === owner.fullName;
}

/** Whether a mention of a method's name refers to it, also through a variable of its type or of one of its bases. */
function refersTo(code: CodeBase, use: Site, method: Site): boolean {
  const isMethod = (it: Site): boolean => it.member === method.member && it.node.start === method.node.start;
  if (declarationsOf(code, use).some(isMethod)) return true;
  const { owner } = method.member;
  const receiver = accessOf(use.node)?.receiver;
  if (!owner || !receiver) return false;
  const variables = declarationsOf(code, { ...use, node: receiver });
  const types = variables.map((it) =>
    code.resolve(createdType(initialValue(it.node) ?? it.node) ?? declaredType(it), it.member),
  );
  types.push(code.resolve(createdType(receiver) ?? '', use.member));
  return code.lineOf(owner).some(({ fullName }) => types.some((type) => type?.fullName === fullName));
}

/** Finds the calls of a method, a local function or a constructor of the projects. */
export function findCallers(code: CodeBase, method: Site): Callers {
  const { node: declared, member: home } = method;
  const { owner } = home;
  const name = field(declared, 'name')?.text;
  if (!owner || name === undefined) return { calls: [], isOpen: true };
  const isLocal = declared.type === 'local_function_statement';
  const isConstructor = !isLocal && declared.type !== 'method_declaration';
  const extendsType = isExtension(declared);

  const pattern = new RegExp(
    isConstructor ? String.raw`\b${name}\b|:\s*(?:base|this)\s*\(` : String.raw`\b${name}\b`,
    'g',
  );
  const members = isLocal
    ? [home]
    : (extendsType ? code.files.filter((it) => code.canSee(it, owner)) : filesThatKnow(code, owner)).flatMap((it) =>
        membersMatching(it, pattern),
      );
  const isShared =
    hasModifier(declared, /public|internal|protected/) ||
    /\.\s*\w+\s*[(<]/.test(declared.text.split(/[{=]/, 1)[0] ?? '');
  let isOpen = isConstructor ? code.familyOf(owner).length > 1 : isShared && !hasModifier(declared, /static/);
  let allowance = Math.max(CHARACTERS_AT_LEAST, CHARACTERS_PER_FILE * code.files.length);
  const calls: Caller[] = [];
  for (const member of members) {
    allowance -= member.end - member.start;
    if (allowance < 0) return { calls, isOpen: true };
    const { nodes, hasError } = code.parse(member);
    isOpen ||= hasError;
    for (const node of nodes) {
      if (isConstructor) {
        if (callsConstructor(code, { node, member }, owner))
          calls.push({ node, member, given: argumentsOf(node), typeArguments: [] });
        continue;
      }
      if (node.field === 'name' || node.parent?.type === 'generic_name' || accessOf(node)?.name !== name) continue;
      const invocation = node.parent ?? node;
      const call = node.field === 'function' ? callOf(invocation) : undefined;
      if (refersTo(code, { node, member }, method)) {
        if (call) calls.push({ ...call, node: invocation, member });
        else isOpen = true;
      } else if (extendsType && call?.receiver && !code.resolve(call.receiver.text, member)) {
        calls.push({ ...call, given: [{ value: call.receiver }, ...call.given], node: invocation, member });
      }
    }
  }
  return { calls: calls.filter(({ given, typeArguments }) => fits(declared, given, typeArguments)), isOpen };
}
