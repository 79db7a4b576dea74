import { mask } from './mask';
import type { Member, Scope, SourceFile, TypeDeclaration } from './source-file';
import { splitOutsideBrackets, withArity } from './type-name';

const NAME = String.raw`[\p{L}\p{N}_]+`;
const MODIFIER = 'public|internal|private|protected|static|sealed|abstract|partial|readonly|ref|unsafe|file|new';
const TYPE = new RegExp(
  String.raw`^((?:(?:${MODIFIER})\s+)*)(class|struct|interface|enum|record(?:\s+class|\s+struct)?)\s+@?(${NAME})\s*(?:<([^>]*)>)?`,
  'u',
);
const USING = new RegExp(String.raw`^(global\s+)?using\s+(static\s+)?(?:@?(${NAME})\s*=\s*)?([^=(]+)$`, 'u');

/** Gives the offset after the bracket that closes the one at `start`, or -1. */
function endOfBrackets(code: string, start: number): number {
  const bracket = code[start] === '{' ? /[{}]/g : /[()[\]]/g;
  bracket.lastIndex = start;
  for (let depth = 0; bracket.test(code);) {
    depth += '{(['.includes(code.charAt(bracket.lastIndex - 1)) ? 1 : -1;
    if (depth === 0) return bracket.lastIndex;
  }
  return -1;
}

function find(code: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return from >= 0 && pattern.test(code) ? pattern.lastIndex - 1 : -1;
}

/** Finds the `;` that ends a declaration or the `{` that opens its body, or gives -1. A value's braces are no body. */
function endOfHead(code: string, start: number): number {
  const mark = /[{};([=]/g;
  let hasValue = false;
  for (let at = find(code, mark, start); at >= 0;) {
    const char = code[at];
    if (char === ';' || char === '}' || (char === '{' && !hasValue)) return at;
    if (char === '=') hasValue ||= !/\boperator\s*\W{0,3}$/.test(code.slice(Math.max(start, at - 16), at));
    at = find(code, mark, char === '=' ? at + 1 : endOfBrackets(code, at));
  }
  return -1;
}

function declareType(scope: Scope, head: string, start: number): TypeDeclaration | undefined {
  const [matched, modifiers = '', keyword, name, list] = TYPE.exec(head) ?? [];
  if (matched === undefined || name === undefined) return undefined;
  const typeParameters = list?.split(',').map((parameter) => parameter.trim().replace(/^.*[\s\]]/s, '')) ?? [];
  const [, bases] = splitOutsideBrackets(
    head
      .slice(matched.length)
      .replace(/\bwhere\s.*/s, '')
      .replaceAll('global::', ''),
    ':',
  );
  const prefix = scope.owner ? `${scope.owner.fullName}+` : scope.namespace && `${scope.namespace}.`;
  return {
    ...scope,
    name,
    fullName: prefix + withArity(name, typeParameters.length),
    typeParameters,
    bases: bases ? splitOutsideBrackets(bases, ',').map((base) => base.replace(/\(.*/s, '').trim()) : [],
    isAbstract: keyword === 'interface' || /abstract|static/.test(modifiers),
    start,
    members: [],
  };
}

function addMember(scope: Scope, kind: Member['kind'], start: number, end: number): void {
  const member = { ...scope, kind, start, end };
  scope.file.members.push(member);
  scope.owner?.members.push(member);
}

/** Top-level statements share their locals, so they make one member, of the class Program. */
function addStatement(scope: Scope, start: number, end: number): void {
  const last = scope.file.members.at(-1);
  if (last?.kind === 'statements') {
    last.end = end;
    return;
  }
  const owner = declareType(scope, 'class Program', start);
  if (owner) scope.file.types.push(owner);
  addMember({ ...scope, owner }, 'statements', start, end);
}

/** Reads the declaration at `start`, and gives the offset after it, or -1. One that has a body pushes its scope. */
function readDeclaration(code: string, start: number, scope: Scope, scopes: Scope[]): number {
  const { file } = scope;
  if (code[start] === '[') {
    const end = endOfBrackets(code, start);
    if (/^\[\s*assembly\s*:/.test(code.slice(start, end))) addMember(scope, 'attribute', start, end);
    return end;
  }
  const stop = endOfHead(code, start);
  if (stop < 0) return -1;
  const head = code.slice(start, stop);
  const hasBody = code[stop] === '{';

  const [, namespace] = /^namespace\s(.*)/s.exec(head) ?? [];
  if (namespace !== undefined) {
    const inner = { file, namespace: (scope.namespace && `${scope.namespace}.`) + namespace.replace(/[\s@]/g, '') };
    if (!hasBody) scopes.pop();
    scopes.push(inner);
    return stop + 1;
  }
  const [, global, isStatic, alias, target] = (!scope.owner && USING.exec(head)) || [];
  if (target !== undefined) {
    const spelling = target.replace(/\s|global::/g, '');
    file.usings.push({ target: spelling, alias, isStatic: !!isStatic, isGlobal: !!global, namespace: scope.namespace });
    return stop + 1;
  }
  const owner = declareType(scope, head, start);
  if (owner) {
    file.types.push(owner);
    addMember({ ...scope, owner }, 'header', start, stop);
    if (hasBody) scopes.push({ ...scope, owner });
    return stop + 1;
  }

  let end = hasBody ? endOfBrackets(code, stop) : stop + Number(code[stop] === ';');
  // A property may have a first value after its accessors.
  if (hasBody && code[find(code, /\S/g, end)] === '=') end = endOfHead(code, end) + 1 || -1;
  if (scope.owner) addMember(scope, 'member', start, end);
  else if (head !== '' && !head.startsWith('extern ')) addStatement(scope, start, end);
  return end;
}

/** A literal is blank in the code that is searched. */
const PLAIN_CALL = /\bLogManager\.GetLogger\s*\(\s*(?:(?:typeof\s*\([\w.]+\)|(?:this\.)?GetType\(\))(?:\.\w+)?\s*)?\)/g;

function findPlainCalls(code: string): SourceFile['plainCalls'] {
  return [...code.matchAll(PLAIN_CALL)].flatMap(({ index, 0: call }) => {
    const before = code.slice(Math.max(0, index - 200), index);
    const qualifier = before.endsWith('log4net.') ? 'log4net.' : '';
    const isWhole = /[=(,;{}>]$|\breturn$/.test(before.slice(0, before.length - qualifier.length).trimEnd());
    return isWhole ? [{ start: index - qualifier.length, end: index + call.length }] : [];
  });
}

/**
 * Finds a file's declarations by its brackets alone, which is many times faster than parsing it.
 * It gives nothing for a file whose brackets do not match.
 */
export function outline(path: string, source: string): SourceFile | undefined {
  const { code, ...masked } = mask(source.replace(/\r(?!\n)/g, '\n'));
  const typedLoggers = [...code.matchAll(/\bILogger\s*</g)].map((match) => match.index + match[0].length - 1);
  const file: SourceFile = {
    plainCalls: findPlainCalls(code),
    ...masked,
    path,
    projects: new Set(),
    usings: [],
    types: [],
    members: [],
    typedLoggers,
  };
  const scopes: Scope[] = [{ file, namespace: '' }];
  // Old editors end a file with Ctrl+Z, which the compiler allows.
  // eslint-disable-next-line no-control-regex
  const nonBlank = /[^\s\x1a]/g;
  for (let at = find(code, nonBlank, 0); at >= 0; at = find(code, nonBlank, at)) {
    const scope = scopes.at(-1);
    if (!scope || scopes.length > 100) return undefined;
    if (code[at] === '}') {
      scopes.pop();
      at++;
    } else at = readDeclaration(code, at, scope, scopes);
    if (at < 0) return undefined;
  }
  return scopes.length === 1 ? file : undefined;
}
