// The message of an InputError is all that is printed, and the status is `refused`.
export { InputError } from '../api/input-error';

export const STATUS = {
  done: 0,
  /** The command worked, and found something wrong with the config. */
  found: 1,
  /** Bad usage, an unreadable file or input past a limit. */
  refused: 2,
} as const;

/** How a command ends. */
export interface Outcome {
  status: (typeof STATUS)[keyof typeof STATUS];
  /** For standard output, as it is. */
  output?: string | Uint8Array;
  /** Lines for standard error, before the complaint. */
  notes?: string[];
  /** One line for standard error. */
  complaint?: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of a system error, such as ENOENT. */
export function codeOf(error: unknown): unknown {
  return error instanceof Error && 'code' in error ? error.code : undefined;
}

const CAUSES = new Map<unknown, string>([
  ['ENOENT', 'there is no such file'],
  ['ENOTDIR', 'there is no such file'],
  ['EISDIR', 'it is a folder, not a file'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EBUSY', 'another program has locked it'],
  ['ELOOP', 'its symbolic links form a loop'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['ENOSPC', 'the disk is full'],
  ['EROFS', 'the disk is read-only'],
]);

/** A system error in plain words, to follow a colon. */
export function causeOf(error: unknown): string {
  return CAUSES.get(codeOf(error)) ?? messageOf(error);
}
