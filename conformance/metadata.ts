import fs from 'node:fs';
import type { Level } from '../src/catalog/schema';
import { addTo } from '../src/text/grouping';
import { formatBuilds, parseBuilds, type Build } from './builds';

export interface PropertyMetadata {
  readonly name: string;
  readonly type: string;
  readonly public: boolean;
  /** Before the object is activated. */
  readonly default: null | string | number | boolean | { readonly instanceOf: string };
}

export interface TypeMetadata {
  readonly name: string;
  readonly kind: string;
  readonly constructible: boolean;
  readonly bases: readonly string[];
  readonly interfaces: readonly string[];
  /** Methods named `Add…` that take one argument. */
  readonly adders: readonly { readonly name: string; readonly type: string }[];
  readonly properties: readonly PropertyMetadata[];
}

export interface ConverterMetadata {
  readonly name: string;
  readonly type: string;
}

/** What the recorder finds by reflection in one build. */
export interface Metadata {
  readonly types: readonly TypeMetadata[];
  readonly enums: readonly {
    readonly name: string;
    readonly flags: boolean;
    readonly members: Record<string, number>;
  }[];
  readonly levels: readonly Level[];
  readonly patternLayoutConverters: readonly ConverterMetadata[];
  readonly patternStringConverters: readonly ConverterMetadata[];
}

/** One thing that reflection finds: the list that it belongs to, and the entry. A type's members name it in `of`. */
type Fact = readonly [
  list: keyof Metadata | 'properties' | 'adders',
  entry: { readonly name: string; readonly of?: string },
];

/** Each key lists builds, and holds the facts that are true of exactly those. So each fact is stored once. */
type Store = Record<string, Fact[]>;

const file = new URL('metadata.json', import.meta.url);

const readStore = (): Store => JSON.parse(fs.readFileSync(file, 'utf8')) as Store;

function factsOf({ types, ...lists }: Metadata): Fact[] {
  const ofTypes = types.flatMap(({ properties, adders, ...type }): Fact[] => [
    ['types', type],
    ...properties.map((property): Fact => ['properties', { of: type.name, ...property }]),
    ...adders.map((adder): Fact => ['adders', { of: type.name, ...adder }]),
  ]);
  const others = Object.entries(lists).flatMap(([list, entries]) =>
    entries.map((entry): Fact => [list as Fact[0], entry]),
  );
  return [...ofTypes, ...others];
}

export function readMetadata(build: Build): Metadata {
  const facts = Object.entries(readStore()).flatMap(([names, own]) => (parseBuilds(names).includes(build) ? own : []));
  const entriesOf = <Entry>(list: Fact[0], owner?: string): Entry[] =>
    facts.filter(([name, { of }]) => name === list && of === owner).map(([, { of: _, ...entry }]) => entry as Entry);
  return {
    types: entriesOf<TypeMetadata>('types').map((type) => ({
      ...type,
      properties: entriesOf('properties', type.name),
      adders: entriesOf('adders', type.name),
    })),
    enums: entriesOf('enums'),
    levels: entriesOf('levels'),
    patternLayoutConverters: entriesOf('patternLayoutConverters'),
    patternStringConverters: entriesOf('patternStringConverters'),
  };
}

/** Replaces what is stored of a build by the recorder's JSON. The file is sorted, with one line for each fact. */
export function writeMetadata(build: Build, recorded: string): void {
  const holders = new Map<string, Build[]>();
  for (const [names, facts] of Object.entries(readStore())) {
    const others = parseBuilds(names).filter((other) => other !== build);
    if (others.length > 0) for (const fact of facts) holders.set(JSON.stringify(fact), others);
  }
  for (const line of factsOf(JSON.parse(recorded) as Metadata).map((fact) => JSON.stringify(fact)))
    holders.set(line, [...(holders.get(line) ?? []), build]);

  const groups = new Map<string, string[]>();
  for (const line of [...holders.keys()].sort()) addTo(groups, formatBuilds(holders.get(line) ?? []), line);
  const blocks = [...groups].map(([names, lines]) => `"${names}": [\n  ${lines.join(',\n  ')}\n]`);
  fs.writeFileSync(file, `{\n${blocks.sort().join(',\n')}\n}\n`);
}
