import { showPane } from '../../store/page';
import { isLog } from './is-log';
import { readLog } from './reading';

/** Resolves to false for a file that is not a log. */
export async function replayIfLog(file: File): Promise<boolean> {
  if (!(await isLog(file))) return false;
  showPane('replay');
  void readLog(file);
  return true;
}
