import * as v from 'valibot';
import { parseRelease, RUNTIMES, type Release } from '../catalog/releases';
import type { KeptProject } from '../project/kept-project';
import type { Doubt, LoggerFact, ProjectFacts, Reading, StartCall, StartKind } from '../project/model';
import { checked } from './versions';

const text = v.string();
const texts = v.array(text);
const flag = v.optional(v.boolean());
const origin = v.object({ file: text, line: v.number(), column: v.number() });

type Schema<Output> = v.GenericSchema<unknown, Output>;
const fact = <Value>(value: Schema<Value>): Schema<{ value: Value; origin: v.InferOutput<typeof origin> }> =>
  v.object({ value, origin });

/** Any text passes, since a later version may know more names, and the code takes an unknown one for none of its own. */
const name = <Name extends string>(): Schema<Name> => v.custom<Name>((input) => typeof input === 'string');

const release = v.custom<Release>((input) => typeof input === 'string' && parseRelease(input) !== undefined);
const environments = v.array(v.object({ name: text, config: text, transforms: texts }));

// The loose objects keep the fields that a later version adds to the facts.
const start = v.looseObject({
  kind: name<StartKind>(),
  origin,
  file: v.optional(v.object({ path: text, from: name<NonNullable<StartCall['file']>['from']>() })),
  isComputed: flag,
  extension: v.optional(text),
  watch: flag,
  options: v.optional(v.record(text, text)),
});

const reading = v.looseObject({
  start,
  outcome: name<Reading['outcome']>(),
  asked: v.optional(fact(text)),
  config: v.optional(text),
  isConfigSource: flag,
});

const project = v.looseObject({
  project: text,
  kind: name<ProjectFacts['kind']>(),
  language: name<ProjectFacts['language']>(),
  assemblyName: text,
  log4net: v.optional(fact(release)),
  runtime: v.optional(fact(v.picklist(RUNTIMES))),
  packages: v.array(fact(v.object({ name: text, version: v.optional(text) }))),
  references: texts,
  applicationConfig: v.optional(text),
  starts: v.array(start),
  loggers: v.array(v.looseObject({ name: text, origin, through: name<LoggerFact['through']>() })),
  doubts: v.array(v.looseObject({ about: name<Doubt['about']>(), reason: text, origin })),
  types: v.optional(texts),
  configs: texts,
  readings: v.array(reading),
  appSettings: v.array(fact(v.object({ key: text, value: text }))),
  environments,
});

const schema: Schema<KeptProject> = v.object({
  folder: text,
  surroundings: v.looseObject({
    config: text,
    project: v.optional(project),
    otherProjects: v.array(project),
    environments,
    texts: v.record(text, text),
  }),
  passedOver: v.array(v.object({ file: text, reason: text })),
  environment: v.optional(text),
  ignored: v.optional(v.array(v.picklist(['loggers', 'provider']))),
});

/** Reads the facts that a workspace or a link holds. Throws an error that names the field at fault. */
export function readKeptProject(stored: unknown): KeptProject {
  return checked(schema, stored);
}
