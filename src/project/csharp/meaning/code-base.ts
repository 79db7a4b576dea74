import { addTo } from '../../../text/grouping';
import type { Member, Place, Scope, SourceFile, TypeDeclaration, Using } from '../outline/source-file';
import { parseTypeName, type TypeName } from '../outline/type-name';
import type { ParsedMember, Syntax } from '../syntax';

/** A node with the member that it stands in. */
export interface Site {
  node: Syntax;
  member: Member;
}

export function placeOf({ node, member }: Site): Place {
  return { file: member.file, offset: member.start + Math.max(0, node.start) };
}

function dotted(type: TypeDeclaration): string {
  return type.fullName.replaceAll('+', '.');
}

/** The types of all projects, and C#'s rules for finding one by its name. */
export class CodeBase {
  private readonly types = new Map<string, TypeDeclaration[]>();
  private readonly globalUsings = new Map<string, Using[]>();
  private readonly bases = new Map<TypeDeclaration, TypeDeclaration[]>();
  private readonly filesNaming = new Map<string, SourceFile[]>();
  private derived?: Map<TypeDeclaration, TypeDeclaration[]>;

  constructor(
    readonly files: readonly SourceFile[],
    /** For each project, those that it refers to, directly or not. */
    private readonly references: ReadonlyMap<string, readonly string[]>,
    readonly parse: (member: Member) => ParsedMember,
  ) {
    for (const file of files) {
      for (const type of file.types) addTo(this.types, dotted(type), type);
      for (const using of file.usings.filter(({ isGlobal }) => isGlobal)) {
        for (const project of file.projects) addTo(this.globalUsings, project, using);
      }
    }
  }

  usingsOf(file: SourceFile): Using[] {
    return [...file.usings, ...[...file.projects].flatMap((project) => this.globalUsings.get(project) ?? [])];
  }

  /** The first declaration stands for a partial type. A project's own type hides one of a project that it refers to. */
  private declared(name: string, from: SourceFile): TypeDeclaration | undefined {
    const types = this.types.get(name);
    if (!types) return undefined;
    const among = (projects: string[]): TypeDeclaration | undefined =>
      types.find(({ file }) => projects.some((project) => file.projects.has(project)));
    const own = [...from.projects];
    return among(own) ?? among(own.flatMap((project) => this.references.get(project) ?? []));
  }

  /** Whether a file's project declares a type, or refers to the project that does. */
  canSee(from: SourceFile, type: TypeDeclaration): boolean {
    return this.declared(dotted(type), from) !== undefined;
  }

  /** All declarations of a partial type. */
  partsOf(type: TypeDeclaration): TypeDeclaration[] {
    const projects = [...type.file.projects];
    return (this.types.get(dotted(type)) ?? []).filter(({ file }) => projects.some((it) => file.projects.has(it)));
  }

  /** The full names that a name can stand for, in the order in which C# tries them. */
  private *meanings({ parts, isGlobal }: TypeName, scope: Scope): Generator<string> {
    const name = parts.join('.');
    if (isGlobal) return yield name;
    for (let owner = scope.owner; owner; owner = owner.owner) {
      for (const type of this.lineOf(owner)) yield `${dotted(type)}.${name}`;
    }
    const usings = this.usingsOf(scope.file);
    const levels = scope.namespace === '' ? [] : scope.namespace.split('.');
    const prefixes = [...levels.map((_, at) => `${levels.slice(0, levels.length - at).join('.')}.`), ''];
    for (const prefix of prefixes) {
      yield prefix + name;
      const here = usings.filter(({ namespace }) => namespace === prefix.slice(0, -1));
      const alias = here.find((using) => using.alias === parts[0]);
      for (const using of alias ? [alias] : here.filter((it) => it.alias === undefined)) {
        const target = using.target.includes('<') ? parseTypeName(using.target)?.parts.join('.') : using.target;
        const full = [target, ...parts.slice(alias ? 1 : 0)].join('.');
        // A directive inside a namespace may name its target from there.
        for (const outer of prefixes) if (outer.length <= prefix.length) yield outer + full;
      }
      if (alias) return;
    }
  }

  /** The type of the projects that a name stands for. */
  resolve(spelling: string, scope: Scope): TypeDeclaration | undefined {
    const name = parseTypeName(spelling);
    for (const meaning of name ? this.meanings(name, scope) : []) {
      const type = this.declared(meaning, scope.file);
      if (type) return type;
    }
    return undefined;
  }

  /**
   * Whether a name stands for a library's type. A project file can import a namespace too, so a bare name that nothing
   * else explains counts, unless the file imports one of the `rivals`, which have a type of the same name.
   */
  isLibraryType(spelling: string, scope: Scope, fullName: string, rivals?: RegExp): boolean {
    const name = parseTypeName(spelling);
    if (!name) return false;
    for (const meaning of this.meanings(name, scope)) {
      if (meaning === fullName) return true;
      if (this.declared(meaning, scope.file)) return false;
    }
    if (name.parts.length > 1 || !fullName.endsWith(`.${name.parts[0]}`)) return false;
    return !this.usingsOf(scope.file).some(({ alias, target }) =>
      alias ? alias === name.parts[0] : rivals?.test(target),
    );
  }

  /** The types that `using static` opens in a file, as they are spelled. */
  staticImports(file: SourceFile): string[] {
    return this.usingsOf(file).flatMap(({ isStatic, target }) => (isStatic ? [target] : []));
  }

  /** The types that the projects' extension methods of this name extend, as far as a file can see them. */
  typesExtendedBy(name: string, from: SourceFile): string[] {
    const files = this.filesNaming.get(name) ?? this.files.filter(({ text }) => text.includes(name));
    this.filesNaming.set(name, files);
    const declaration = new RegExp(String.raw`\b${name}\s*\(\s*this\s+([\w.]+)\s+\w`, 'g');
    return files
      .filter(({ types }) => types.some((type) => this.declared(dotted(type), from)?.file === type.file))
      .flatMap(({ text }) => [...text.matchAll(declaration)].map(([, type = '']) => type));
  }

  private basesOf(type: TypeDeclaration): TypeDeclaration[] {
    let bases = this.bases.get(type);
    if (!bases) {
      // Types that derive from each other do not compile, but must not send the search round for ever.
      this.bases.set(type, []);
      bases = this.partsOf(type).flatMap((part) => part.bases.flatMap((base) => this.resolve(base, part) ?? []));
      this.bases.set(type, bases);
    }
    return bases;
  }

  /** A type, and then all that it derives from. */
  lineOf(type: TypeDeclaration): TypeDeclaration[] {
    const line = new Set([type]);
    for (const known of line) for (const base of this.basesOf(known)) line.add(base);
    return [...line];
  }

  /** A type, and then all that derive from it. */
  familyOf(type: TypeDeclaration): TypeDeclaration[] {
    if (!this.derived) {
      this.derived = new Map();
      for (const other of this.files.flatMap((file) => file.types)) {
        for (const base of this.basesOf(other)) addTo(this.derived, base, other);
      }
    }
    const family = new Set([this.declared(dotted(type), type.file) ?? type]);
    for (const known of family) for (const other of this.derived.get(known) ?? []) family.add(other);
    return [...family];
  }
}
