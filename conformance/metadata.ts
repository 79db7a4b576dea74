import fs from 'node:fs';
import type { Level } from '../src/catalog/schema';
import type { Build } from './builds';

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

export const metadataFile = (build: Build): URL => new URL(`metadata/${build}.json`, import.meta.url);

export function readMetadata(build: Build): Metadata {
  return JSON.parse(fs.readFileSync(metadataFile(build), 'utf8')) as Metadata;
}
