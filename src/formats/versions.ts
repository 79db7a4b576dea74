import * as v from 'valibot';
import { findEncoding } from '../dotnet/encodings';
import { parseScenario } from '../engine/scenario';

/** Turns data of one version into that of the next. */
export type Migration = (data: object) => object;

export class LaterVersionError extends Error {}

/** Brings data up to date. The first migration takes version 1 to 2, so the newest version is their number plus 1. */
export function migrate(data: unknown, migrations: readonly Migration[]): object {
  const numbered = v.looseObject({ version: v.pipe(v.number(), v.integer(), v.minValue(1)) });
  if (!v.is(numbered, data)) throw new Error('it has no version');
  if (data.version > migrations.length + 1) throw new LaterVersionError();
  return migrations
    .slice(data.version - 1)
    .reduce<object>((older, step, index) => ({ ...step(older), version: data.version + index + 1 }), data);
}

/** Returns the data if it fits the schema, and otherwise throws an error that names the field at fault. */
export function checked<Output>(schema: v.GenericSchema<unknown, Output>, data: unknown): Output {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (!result.success) throw new Error(`${v.getDotPath(result.issues[0]) ?? 'its content'} is not valid`);
  return result.output;
}

export const encodingSchema = v.object({
  name: v.pipe(
    v.string(),
    v.check((name) => findEncoding(name, { runtime: 'netfx', os: 'windows' }) !== undefined),
  ),
  bom: v.boolean(),
});

export const scenarioSchema = v.pipe(v.unknown(), v.transform(parseScenario));
