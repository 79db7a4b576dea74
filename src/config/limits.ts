/** Bounds that keep a run within a browser tab's memory. docs/formats.md lists them. */
export const LIMITS = {
  events: 2_000_000,
  /** Of one wait, in ms: a hundred years. */
  duration: 100 * 365 * 86_400_000,
  /** Of one converter in a pattern. */
  width: 100_000,
  /** In one config, used or not. */
  appenders: 5000,
  /** Appenders that forward to one another, in a row. */
  forwarding: 100,
  /** Hand-overs of one event to appenders, through all forwarding. */
  deliveries: 100_000,
  /** Numbered backups that one roll renames. */
  backups: 100_000,
  /** By all the rolls of a run together. */
  renames: 2_000_000,
  /** In the path of one file. */
  folders: 200,
  /** Characters written by all appenders together. */
  output: 250_000_000,
} as const;

/** The input is past a limit; the message names it. */
export class LimitError extends Error {}

export function checkWidth(width: number): number {
  if (width > LIMITS.width)
    throw new LimitError(`A pattern asks for ${width} characters; the limit is ${LIMITS.width}.`);
  return width;
}
