/** Bounds that keep a run within a browser tab's memory. docs/limits.md lists them. */
export const LIMITS = {
  events: 2_000_000,
  /** The length of one wait in milliseconds, which is a hundred years. */
  duration: 100 * 365 * 86_400_000,
  /** The width of one converter in a pattern. */
  width: 100_000,
  /** The appenders in one config, used or not. */
  appenders: 5000,
  /** The length of a chain of appenders that forward to one another. */
  forwarding: 100,
  /** How often one event is handed to an appender, through all forwarding. */
  deliveries: 100_000,
  /** Numbered backups that one roll renames. */
  backups: 100_000,
  /** The renames of all the rolls of a run together. */
  renames: 2_000_000,
  /** The folders in the path of one file. */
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
