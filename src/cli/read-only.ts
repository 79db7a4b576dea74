import { stat } from 'node:fs/promises';
import { codeOf } from './outcome';

export const READ_ONLY = 'READ_ONLY';

/**
 * Tells a read-only file from a lack of rights, which the system reports alike. Some source control systems mark every
 * file that is not checked out, and running as an administrator does not help with that. Other errors come back as they are.
 */
export async function blameReadOnly(file: string, error: unknown): Promise<unknown> {
  if (codeOf(error) !== 'EPERM' && codeOf(error) !== 'EACCES') return error;
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile() || (stats.mode & 0o222) !== 0) return error;
  return Object.assign(new Error('it is read-only', { cause: error }), { code: READ_ONLY });
}
