import { useDocument } from '../../store/document';

// The code for files on disk loads when it is first needed.

export async function save(): Promise<void> {
  await (await import('./save')).save();
}

export async function checkDiskFile(): Promise<void> {
  if (useDocument.getState().disk) await (await import('./save')).followDisk(true);
}
