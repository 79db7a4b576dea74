import * as v from 'valibot';
import { fromBase64 } from '../dotnet/base64';
import { decodeFile, type DecodedFile } from '../xml/file-encoding';
import { checked, encodingSchema, LaterVersionError, migrate, scenarioSchema, type Migration } from './versions';

/** Every change of the stored workspace format adds a migration here, and a frozen sample in `samples/`. */
const MIGRATIONS: Migration[] = [];

/** The latest time that a Date can hold. */
const MAX_TIME = 8.64e15;

const subject = v.union([
  v.object({ logger: v.nullable(v.string()) }),
  v.object({ appender: v.string(), nth: v.number() }),
  v.object({ repository: v.literal(true) }),
]);

const schema = v.object({
  version: v.literal(1),
  revision: v.string(),
  changed: v.pipe(v.number(), v.minValue(0), v.maxValue(MAX_TIME)),
  title: v.optional(v.string()),
  file: v.pipe(
    v.object({
      name: v.string(),
      text: v.string(),
      encoding: encodingSchema,
      // The bytes are Base64 text when the workspace had to be stored as JSON.
      bytes: v.optional(v.union([v.instance(Uint8Array), v.pipe(v.string(), v.transform(fromBase64))])),
    }),
    v.transform((file): DecodedFile & { name: string; bytes?: Uint8Array } => ({
      ...file,
      problem: file.bytes && decodeFile(file.bytes).problem,
    })),
  ),
  text: v.string(),
  scenario: scenarioSchema,
  selection: v.fallback(v.optional(v.object({ subject, event: v.optional(v.number()) })), undefined),
  disk: v.optional(
    v.object({
      text: v.string(),
      token: v.optional(v.string()),
      path: v.optional(v.string()),
      id: v.fallback(v.optional(v.string()), undefined),
      handle: v.fallback(
        v.optional(v.custom<FileSystemFileHandle>((input) => input instanceof FileSystemFileHandle)),
        undefined,
      ),
    }),
  ),
});

/** A workspace as the browser stores it. */
export type WorkspaceRecord = v.InferOutput<typeof schema>;

export type WorkspaceReading = { record: WorkspaceRecord } | { reason: string };

/** Reads a stored workspace of any released version, or gives the reason why it cannot be read. */
export function readWorkspace(stored: unknown): WorkspaceReading {
  try {
    return { record: checked(schema, migrate(stored, MIGRATIONS)) };
  } catch (error) {
    if (error instanceof LaterVersionError) return { reason: 'It was saved by a later log4net-studio.' };
    return { reason: `It is damaged: ${(error as Error).message}.` };
  }
}
