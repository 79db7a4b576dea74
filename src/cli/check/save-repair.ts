import type { Input } from '../input';
import { causeOf } from '../outcome';
import { openSharedFile, versionOf } from '../server/shared-file';

/** Saves the repaired bytes, unless the file has changed since it was read. A failure is added to `failures`. */
export async function saveRepair({ name, bytes }: Input, repaired: Uint8Array, failures: string[]): Promise<boolean> {
  try {
    const file = await openSharedFile(name);
    // Through a hard link, the same fix may already have been made under another name.
    const isSaved =
      (await file.save(repaired, versionOf(bytes))) !== undefined ||
      (await file.read()).version === versionOf(repaired);
    if (isSaved) return true;
    failures.push(`Cannot fix ${name}: it changed while it was being checked.`);
  } catch (error) {
    failures.push(`Cannot fix ${name}: ${causeOf(error).replace(/\.$/, '')}.`);
  }
  return false;
}
