import type { Release, Runtime } from '../catalog/releases';
import type { ProviderFacts } from './provider/model';

/** A folder that is being read. Paths are relative to it, with `/`. The host lists it, and the core asks for few of its files. */
export interface Folder {
  files: readonly { path: string; size: number }[];
  read(path: string): Promise<Uint8Array>;
}

/** Where a fact stands. Lines and columns count from 1. */
export interface Origin {
  file: string;
  line: number;
  column: number;
}

export interface Fact<Value> {
  value: Value;
  origin: Origin;
}

/** A file that was passed over, and why. */
export interface PassedOver {
  file: string;
  reason: string;
}

/** A reason why the studio cannot tell. While a project has one, no warning rests on the absence of what it is `about`. */
export interface Doubt {
  about: 'release' | 'start' | 'config' | 'loggers' | 'filters' | 'appenders';
  /** A whole sentence. */
  reason: string;
  origin: Origin;
}

export interface Copy {
  file: string;
  /** Its path in the output folder. */
  as: string;
  origin: Origin;
  /** Only some builds copy it, or the file is not in the folder. */
  isUnsure?: boolean;
  /** It is copied only because it lies beside a DLL of its name. */
  isBesideAssembly?: boolean;
}

/** What the project files say, without any C#. */
export interface ProjectFile {
  path: string;
  language: 'csharp' | 'other';
  kind: 'executable' | 'aspnet' | 'aspnet-core' | 'test' | 'library';
  assemblyName: string;
  /** The project refers to log4net directly, through a package or through another project. */
  usesLog4net: boolean;
  log4net?: Fact<Release>;
  /** Of several targets, the first. A .NET Standard library has none. */
  runtime?: Fact<Runtime>;
  /** Packages and assemblies that it refers to, directly or through other projects. */
  packages: Fact<{ name: string; version?: string }>[];
  /** The projects that it refers to, directly or through others. */
  references: string[];
  /** The C# files that are compiled into it. */
  sources: string[];
  /** Its App.config or Web.config. */
  applicationConfig?: string;
  /** The files that reach its output folder, its own and those of the projects that it refers to, with their paths there. */
  copied: Copy[];
  /** The files that are embedded in its assembly. */
  embedded: string[];
  /** The attributes that the project file adds to the assembly. */
  starts: StartCall[];
  doubts: Doubt[];
}

/** The ways to start log4net, by the names that `inspect --json` prints. */
export type StartKind = 'attribute' | 'file' | 'watch' | 'section' | 'app-setting' | 'basic' | 'provider' | 'other';

/** One place that starts log4net. */
export interface StartCall {
  kind: StartKind;
  origin: Origin;
  /** The file that it names, as far as that is known without running the code. */
  file?: { path: string; from: 'base-directory' | 'working-directory' | 'absolute' };
  /** It names a file, but the name is computed. */
  isComputed?: boolean;
  /** The attribute's ConfigFileExtension. */
  extension?: string;
  watch?: boolean;
  /** The options of AddLog4Net that the code gives as literals, by their C# names. */
  options?: Record<string, string>;
}

export interface LoggerFact {
  name: string;
  origin: Origin;
  /** `extensions` is an ILogger of Microsoft.Extensions.Logging, and `package` a well-known logger of a referenced package. */
  through: 'log4net' | 'extensions' | 'package';
}

/** A filter of Microsoft.Extensions.Logging that the code sets. */
export interface CodeFilter {
  kind: 'minimum' | 'rule';
  category?: string;
  /** A name of LogLevel, from Trace to None. */
  level: string;
  /** It is set for log4net's provider alone. */
  forProvider?: boolean;
  origin: Origin;
}

/** What the C# of one project says. */
export interface CodeFacts {
  starts: StartCall[];
  loggers: LoggerFact[];
  /** The full names of the declared types, with `+` before a nested one. */
  types?: string[];
  filters?: CodeFilter[];
  doubts: Doubt[];
}

/** A config with the transforms that make it for one environment, in the order in which they are applied. */
export interface Environment {
  name: string;
  config: string;
  transforms: string[];
}

/** What one start finds when the application runs. A start that reads no file, such as BasicConfigurator, has none. */
export interface Reading {
  start: StartCall;
  /**
   * `not-copied`: the file lies in the project, but the build leaves it out of the output folder. `not-found`: the project
   * has no such file. `no-section`: the start reads the application's config, which is missing or has no `<log4net>`.
   * These three are given only for an application, and only where nothing casts doubt on them. All else is `unknown`.
   */
  outcome: 'found' | 'not-copied' | 'not-found' | 'no-section' | 'unknown';
  /** The path that is asked for, and where: at the start itself, at the appSetting or at `configSource`. */
  asked?: Fact<string>;
  /** The file in the folder that is read, or that is meant to be. */
  config?: string;
  /** The application's config hands over to the file with `configSource`. */
  isConfigSource?: boolean;
}

/** All that is known of one application or library, with what the projects that it refers to bring. Plain data, without source. */
export interface ProjectFacts
  extends
    CodeFacts,
    Pick<
      ProjectFile,
      'kind' | 'language' | 'assemblyName' | 'log4net' | 'runtime' | 'packages' | 'references' | 'applicationConfig'
    > {
  project: string;
  /** The configs that its starts read or are meant to read. Where they name none for sure, the configs that it holds. */
  configs: string[];
  readings: Reading[];
  /** It is there if the code calls AddLog4Net. */
  provider?: ProviderFacts;
  /** The appSettings of its App.config or Web.config whose keys start with `log4net.`. Others may be secrets. */
  appSettings: Fact<{ key: string; value: string }>[];
  environments: Environment[];
}

export interface FolderFacts {
  /** Every project that refers to log4net, directly or through another. */
  projects: ProjectFacts[];
  /** Every log4net config in the folder, whether a project reads it or not. */
  configs: string[];
  environments: Environment[];
  passedOver: PassedOver[];
}

/** The place of a fact about a whole file. */
export const startOf = (file: string): Origin => ({ file, line: 1, column: 1 });

/** The first reason why the studio cannot tell this of a project. */
export const doubtAbout = ({ doubts }: { doubts: readonly Doubt[] }, about: Doubt['about']): Doubt | undefined =>
  doubts.find((doubt) => doubt.about === about);

/** The doubts that follow from a part of a project that cannot be read, and that may hold anything. */
export const doubtsAboutAll = (reason: string, origin: Origin): Doubt[] =>
  (['start', 'config', 'loggers'] as const).map((about) => ({ about, reason, origin }));

/** Tests and libraries are started by something else, so their own code does not settle how they log. */
export const isApplication = ({ kind }: Pick<ProjectFile, 'kind'>): boolean => kind !== 'test' && kind !== 'library';
