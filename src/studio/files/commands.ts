import { useWorkInfo } from '../state/work';

// The code for files on disk loads when it is first needed.

export async function save(): Promise<void> {
  await (await import('./save')).save();
}

export async function noticeDisk(): Promise<void> {
  if (useWorkInfo.getState().disk) await (await import('./save')).noticeChange();
}
