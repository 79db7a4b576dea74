import { memberAt, type Member, type Place, type Scope, type TypeDeclaration } from '../outline/source-file';
import { parseTypeName, typeArgumentsAt } from '../outline/type-name';
import {
  accessOf,
  ancestors,
  argumentFor,
  argumentsOf,
  callOf,
  createdType,
  field,
  hasModifier,
  initialValue,
  isFunction,
  parametersOf,
  returnedBy,
  type Call,
  type Syntax,
} from '../syntax';
import { findCallers, fits, type Caller, type Callers } from './callers';
import { placeOf, type CodeBase, type Site } from './code-base';
import { assignedTo, declarationsOf, declaredType, usesOf } from './declarations';
import { created, propertyOf, resultOf, wellKnownValue } from './library';
import { interpolate, literalOf } from './literals';
import { combine, GENERATED_CLASS, isAbsent, mapValues, text, TYPE_ARGUMENTS, UNKNOWN, type Value } from './values';

const DEEPEST = 60;
const CURRENT_TYPE =
  /^(\w+\.)*(GetCurrentMethod\(\)|new(\w+\.)*StackFrame\((0(,\w+)?)?\)\.GetMethod\(\))\.(Declaring|Reflected)Type$/;

function orUnknown(values: Value[]): Value[] {
  return values.length > 0 ? values : [UNKNOWN];
}

function passedAt(place: Place, values: Value[]): Value[] {
  return values.map((value) => ({ ...value, at: value.at ?? place }));
}

function isGeneric(type: TypeDeclaration): boolean {
  return type.fullName.includes('`');
}

/** `MethodBase.GetCurrentMethod().DeclaringType`. The compiler moves lambdas, iterators and async code to nested classes. */
function currentType({ node, member }: Site): Value {
  const around = ancestors(node);
  const isMoved =
    around.some((it) => (isFunction(it) && it.type !== 'local_function_statement') || hasModifier(it, /async/)) ||
    (member.kind === 'statements' ? /\bawait\b/ : /\byield\s+(return|break)\b/).test(around.at(-1)?.text ?? '');
  return member.owner ? { kind: 'type', fullName: member.owner.fullName + (isMoved ? GENERATED_CLASS : '') } : UNKNOWN;
}

/** Whether an overload can take a value, as far as the commonest types tell. */
function canTake(parameter: Site, value: Value): boolean {
  const type = declaredType(parameter);
  if (value.kind === 'unknown' || isAbsent(value)) return true;
  if (/\b[sS]tring\??$/.test(type)) return value.kind === 'text';
  if (/\b(FileInfo|Stream|Uri|XmlElement)\??$/.test(type)) return value.kind === 'file';
  return !/\bType\??$/.test(type) || value.kind === 'type';
}

/** Tells what an expression may be without running it. A parameter is whatever the callers pass, which follows wrappers. */
export class Evaluator {
  private readonly callers = new Map<Member, Map<number, Callers>>();
  private readonly typeUses = new Map<TypeDeclaration, { place: Place; given: string[] }[]>();
  /** The calls whose results are being worked out. Inside such a method, only that caller counts. */
  private readonly entered: { method: Site; caller: Caller }[] = [];
  private readonly open = new Set<string>();
  private steps = 0;

  constructor(readonly code: CodeBase) {}

  valuesOf(site: Site): Value[] {
    const { node, member } = site;
    return this.guarded(`${member.file.path}:${member.start + node.start}:${node.text.length}`, () =>
      this.evaluate(site),
    );
  }

  /** The types that a name may stand for. `node` is where it stands, if that may be in a generic method. */
  typesOf(spelling: string, scope: Scope | Member, node?: Syntax): Value[] {
    const name = spelling.trim();
    for (const method of node ? ancestors(node) : []) {
      const index = field(method, 'type_parameters')?.children.findIndex((it) => it.text === name) ?? -1;
      if (index >= 0 && 'kind' in scope) return this.methodTypeArgument({ node: method, member: scope }, index, name);
    }
    for (let owner = scope.owner; owner; owner = owner.owner) {
      if (owner.typeParameters.includes(name)) return this.classTypeArgument(owner, name);
    }
    const type = this.code.resolve(name, scope);
    if (type)
      return [
        { kind: 'type', fullName: type.fullName + (isGeneric(type) && !/<[\s,]*>/.test(name) ? TYPE_ARGUMENTS : '') },
      ];
    // Of a type from a package, only a name that starts at a root tells the namespace.
    const parsed = parseTypeName(name);
    const isFull = parsed && !name.includes('<') && (parsed.isGlobal || /^(System|Microsoft)\./.test(name));
    return [isFull ? { kind: 'type', fullName: parsed.parts.join('.') } : UNKNOWN];
  }

  /** Cycles, and code that branches without end, give an unknown value. */
  private guarded(key: string, work: () => Value[]): Value[] {
    if (this.open.size === 0) this.steps = 5000 + 20 * this.code.files.length;
    if (this.open.has(key) || this.open.size > DEEPEST || this.steps-- < 0) return [UNKNOWN];
    this.open.add(key);
    const values = work();
    this.open.delete(key);
    this.steps -= values.length >> 2;
    return values;
  }

  private evaluate(site: Site): Value[] {
    const { node, member } = site;
    const valuesOf = (inner: Syntax | undefined): Value[] =>
      inner ? this.valuesOf({ node: inner, member }) : [UNKNOWN];
    const part = (name: string): Value[] => valuesOf(field(node, name));
    switch (node.type) {
      case 'this':
        return [member.owner ? { kind: 'this', type: member.owner } : UNKNOWN];
      case 'parenthesized_expression':
      case 'postfix_unary_expression':
      case 'as_expression':
        return valuesOf(node.children[0]);
      case 'cast_expression':
        return part('value');
      case 'interpolated_string_expression':
        return interpolate(node, valuesOf);
      case 'typeof_expression':
        return this.typesOf(field(node, 'type')?.text ?? '', member, node);
      case 'conditional_expression':
        return [...part('consequence'), ...part('alternative')];
      case 'element_access_expression':
        return mapValues(part('expression'), (xml) => (xml.kind === 'file' ? xml : undefined));
      case 'binary_expression': {
        const operator = field(node, 'operator')?.text;
        if (operator === '+') return combine([part('left'), part('right')], (texts) => texts.join(''));
        if (operator !== '??') return [UNKNOWN];
        const left = part('left');
        const isSettled = left.every(({ kind }) => kind !== 'null' && kind !== 'unknown');
        return isSettled ? left : [...left.filter(({ kind }) => kind !== 'null'), ...part('right')];
      }
    }
    const known = literalOf(node) ?? wellKnownValue(node);
    if (known) return [known];
    if (CURRENT_TYPE.test(node.text.replace(/global::|[\s?!]/g, ''))) return [currentType(site)];
    const type = createdType(node);
    if (type) return created(type, () => valuesOf(argumentsOf(node)[0]?.value), argumentsOf(node).length) ?? [UNKNOWN];
    const call = callOf(node);
    if (call) return resultOf(call, valuesOf) ?? this.callResult(site, call);

    const declarations = declarationsOf(this.code, site);
    if (declarations.length > 0) return declarations.flatMap((declaration) => this.variable(declaration));
    const access = accessOf(node);
    return access?.receiver
      ? mapValues(valuesOf(access.receiver), (value) => propertyOf(value, access.name))
      : [UNKNOWN];
  }

  private callResult(site: Site, call: Call): Value[] {
    const { node, member } = site;
    const { name, receiver, given, typeArguments } = call;
    if (name === 'nameof') return [text(given[0]?.value.text.replace(/<.*>$/s, '').replace(/^.*[.@]\s*/s, '') ?? '')];
    if (name === 'GetType' && given.length === 0) {
      const isOwn = member.owner && (!receiver || receiver.text === 'base');
      if (isOwn) return this.runtimeTypes(member.owner);
      const objects = receiver ? this.valuesOf({ node: receiver, member }) : [UNKNOWN];
      return objects.flatMap((it) =>
        it.kind === 'this' ? this.runtimeTypes(it.type) : mapValues([it], () => UNKNOWN),
      );
    }
    const methods = declarationsOf(this.code, { node: field(node, 'function') ?? node, member });
    const results = methods.flatMap((method) => {
      if (!fits(method.node, given, typeArguments)) return [];
      if (hasModifier(method.node, /virtual/)) return [UNKNOWN];
      this.entered.push({ method, caller: { ...site, given, typeArguments } });
      const values = returnedBy(method.node).flatMap((result) => this.valuesOf({ ...method, node: result }));
      this.entered.pop();
      return this.asDeclared(method, values);
    });
    return orUnknown(results);
  }

  /** What `GetType()` can give in a class: the class, and each one that derives from it. */
  private runtimeTypes(type: TypeDeclaration | undefined): Value[] {
    const family = type
      ? this.code.familyOf(type).filter((it) => !this.code.partsOf(it).some((part) => part.isAbstract))
      : [];
    const values = family.map((it): Value => {
      const at = it.fullName === type?.fullName ? undefined : { file: it.file, offset: it.start };
      return { kind: 'type', fullName: it.fullName + (isGeneric(it) ? TYPE_ARGUMENTS : ''), at };
    });
    return orUnknown(values);
  }

  /** The declared type tells which overload of `Configure` takes a value, even where the value is unknown. */
  private asDeclared(declaration: Site, values: Value[]): Value[] {
    const type = declaredType(declaration);
    if (/\b(ILoggerRepository|Hierarchy)\??$/.test(type)) return [{ kind: 'repository' }];
    if (!/\bFileInfo\??$/.test(type)) return orUnknown(values);
    const given = values.filter((value) => !isAbsent(value));
    return mapValues(orUnknown(given), (value) => (value.kind === 'file' ? value : { kind: 'file' }));
  }

  private variable(declaration: Site): Value[] {
    const { node } = declaration;
    if (!/^(variable_declarator|property_declaration|parameter)$/.test(node.type)) return [UNKNOWN];
    if (/\bXmlDocument$/.test(createdType(initialValue(node) ?? node) ?? '')) return this.loadedXml(declaration);
    const assigned = assignedTo(this.code, declaration).flatMap((value) => (value ? this.valuesOf(value) : [UNKNOWN]));
    return this.asDeclared(
      declaration,
      node.type === 'parameter' ? [...this.parameter(declaration), ...assigned] : assigned,
    );
  }

  /** The file that `document.Load(…)` reads. */
  private loadedXml(document: Site): Value[] {
    const sources = usesOf(this.code, document).flatMap(({ node, member }) => {
      const call = node.parent?.parent && callOf(node.parent.parent);
      const source = call?.name === 'Load' ? call.given[0]?.value : undefined;
      return source ? this.valuesOf({ node: source, member }) : [];
    });
    return mapValues(orUnknown(sources), (it) => (it.kind === 'text' ? { kind: 'file', path: it.text } : it));
  }

  /** Gathers something from each call of a method. */
  private fromCallers(method: Site, gather: (caller: Caller) => Value[]): Value[] {
    const entry = this.entered.findLast(
      (it) => it.method.member === method.member && it.method.node.start === method.node.start,
    );
    if (entry) return gather(entry.caller);
    const ofMember = this.callers.get(method.member) ?? new Map<number, Callers>();
    const callers = ofMember.get(method.node.start) ?? findCallers(this.code, method);
    this.callers.set(method.member, ofMember.set(method.node.start, callers));
    const values = callers.calls.flatMap((caller) => passedAt(placeOf(caller), gather(caller)));
    if (callers.isOpen) return [...values, UNKNOWN];
    // A container can call a constructor that the code never does.
    const isCalledOnlyHere = callers.calls.length > 0 || hasModifier(method.node, /static/);
    return values.length > 0 ? values : [{ kind: isCalledOnlyHere ? 'unreached' : 'unknown' }];
  }

  private parameter(parameter: Site): Value[] {
    const { node, member } = parameter;
    const method = node.parent?.parent;
    if (!method || field(method, 'name')?.text === 'Main') return [UNKNOWN];
    return this.fromCallers({ node: method, member }, (caller) => {
      const argument = argumentFor(caller.given, parametersOf(method).indexOf(node), field(node, 'name')?.text ?? '');
      const fallback = initialValue(node);
      const source = argument ? { node: argument, member: caller.member } : fallback && { node: fallback, member };
      return source ? this.valuesOf(source).filter((value) => canTake(parameter, value)) : [UNKNOWN];
    });
  }

  private methodTypeArgument(method: Site, index: number, name: string): Value[] {
    return this.guarded(`${method.member.file.path}:${method.member.start}<${name}>`, () =>
      this.fromCallers(method, ({ node, member, given, typeArguments }) => {
        const spelled = typeArguments[index];
        if (spelled) return this.typesOf(spelled, member, node);
        const argument = given[parametersOf(method.node).findIndex((it) => field(it, 'type')?.text === name)];
        return argument?.value.type === 'this' && member.owner
          ? [{ kind: 'type', fullName: member.owner.fullName }]
          : [UNKNOWN];
      }),
    );
  }

  private classTypeArgument(type: TypeDeclaration, name: string): Value[] {
    const pattern = new RegExp(String.raw`(?<!\b(?:class|struct|interface|record)\s+)\b${type.name}\s*<`, 'g');
    const uses =
      this.typeUses.get(type) ??
      this.code.files.flatMap((file) =>
        [...(file.text.includes(type.name) ? file.text.matchAll(pattern) : [])].flatMap(({ index, 0: opening }) => {
          const given = typeArgumentsAt(file.text, index + opening.length - 1);
          return given?.length === type.typeParameters.length ? [{ place: { file, offset: index }, given }] : [];
        }),
      );
    this.typeUses.set(type, uses);
    const gather = (): Value[] =>
      uses.flatMap(({ place, given }) => {
        const scope = memberAt(place.file, place.offset);
        const spelling = given[type.typeParameters.indexOf(name)] ?? '';
        const isOwn = scope?.owner?.fullName === type.fullName && spelling.trim() === name;
        return scope && !isOwn ? passedAt(place, this.typesOf(spelling, scope)) : [];
      });
    return this.guarded(`${type.fullName}<${name}>`, () => orUnknown(gather()));
  }
}
