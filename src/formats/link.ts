import * as v from 'valibot';
import { pack, unpack } from './packing';
import { encodingSchema, scenarioSchema, type Migration } from './versions';

const MIGRATIONS: Migration[] = [];

const schema = v.object({
  // The sender must not choose what kind of file Export puts on the reader's disk.
  name: v.pipe(
    v.string(),
    v.transform((name) => (/^[^\\/]{0,200}\.(config|xml|log4net)$/i.test(name) ? name : 'log4net.config')),
  ),
  title: v.optional(v.string()),
  text: v.string(),
  encoding: encodingSchema,
  scenario: scenarioSchema,
  // The facts are checked where they are opened, so that damaged ones do not cost the reader the config.
  project: v.optional(v.unknown()),
});

/** What a share link holds. */
export type SharedWorkspace = v.InferOutput<typeof schema>;

/** Returns the fragment of a share link, without its #. Throws an error if the workspace is too large. */
export function packLink(shared: SharedWorkspace): string {
  return pack(shared, MIGRATIONS);
}

/** Throws an error that says what is wrong with the link. */
export function unpackLink(fragment: string): SharedWorkspace {
  return unpack(fragment, schema, MIGRATIONS);
}
