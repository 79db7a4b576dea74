import { showPane } from '../../store/page';
import { isLog } from './is-log';
import { readLog } from './reading';

/** Starts to replay a dropped file. Resolves to false when the file is not a log. */
export async function replayIfLog(file: File, handle?: FileSystemFileHandle): Promise<boolean> {
  if (!(await isLog(file))) return false;
  showPane('replay');
  void readLog(file, {}, handle);
  return true;
}
